import { memoised } from '@engine/memo';
import type { Page } from '@workspace/lesson';
import { spansIn } from '@workspace/prose/spans';
import { fault, findingsInEachText, type Finding } from '@workspace/sheets/faults';
import { hasLatex, useTypesetter } from './useTypesetter';

const LONGEST_QUOTE = 40;

const quoted = (source: string) =>
  source.length > LONGEST_QUOTE ? `${source.slice(0, LONGEST_QUOTE)}…` : source;

/** The editor asks about every page at each key, which changes one of them. */
const known = new WeakMap<Page, Finding[]>();

/** Tells of each of these pages which of its LaTeX cannot be typeset. */
export function useLatexFaults(pages: readonly Page[]): (page: Page) => Finding[] {
  const { typeset } = useTypesetter(hasLatex(pages));
  if (!typeset) return () => [];
  const faultsIn = (text: string, subject: string) =>
    spansIn(text, 'latex').flatMap((span) => {
      const reason = typeset(span).fault;
      return reason
        ? fault(`${subject} has ${quoted(span.source)}, which cannot be typeset. ${reason}.`)
        : [];
    });
  return (page) => memoised(known, page, () => findingsInEachText(page, faultsIn));
}
