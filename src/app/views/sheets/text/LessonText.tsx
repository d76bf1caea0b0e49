import { createElement, Fragment, useMemo, type CSSProperties, type ReactNode } from 'react';
import { proseOf, type Element, type Prose } from '@workspace/prose/markdown';
import type { Workspace } from '@workspace/workspace';
import { explained } from '@ui/glossary/explained';
import { PaperInLesson } from '../PaperLink';
import { Scrolling } from './Scrolling';
import styles from './Text.module.css';
import { TextFigure } from './TextFigure';
import { TextSpan } from './TextSpan';

const THE_PAPER = /\b([Tt]he paper)\b/;

/** Each of these finds its own direction, since a sheet may mix scripts. */
const DIRECTED: readonly Element['tag'][] = ['p', 'h4', 'ul', 'ol', 'table'];
/** Bold words name a control, and the others are marked already: no term in them explains itself. */
const VERBATIM: readonly Element['tag'][] = ['strong', 'a', 'h4', 'th'];

const isFigure = (node: Prose) => typeof node !== 'string' && node.kind === 'shown';
const areFigures = (nodes: readonly Prose[]) =>
  nodes.some(isFigure) && nodes.every((node) => isFigure(node) || (typeof node === 'string' && !node.trim()));

const attributesOf = ({ tag, href, start, align, children }: Element) => ({
  start,
  style: align && { textAlign: align as CSSProperties['textAlign'] },
  ...(DIRECTED.includes(tag) && { dir: 'auto' }),
  ...(tag === 'p' && areFigures(children) && { className: styles.figures }),
  // The student keeps their place in the sheet, and the other host does not learn its address.
  ...(href && { href, target: '_blank', rel: 'noreferrer' }),
  ...(children[0] !== href && { title: href }),
});

/** A lecturer's text: Markdown, with expressions, LaTeX, names of objects, and figures of the sheet. */
export function LessonText({ text, sheet }: { text: string; sheet: Workspace }) {
  const prose = useMemo(() => proseOf(text), [text]);
  const seen = new Set<number>();

  const words = (run: string) =>
    explained(
      run
        .split(THE_PAPER)
        .map((piece, index) => (index % 2 ? <PaperInLesson key={index}>{piece}</PaperInLesson> : piece)),
      seen,
    );
  const all = (nodes: readonly Prose[], isVerbatim: boolean) =>
    nodes.map((node, index) => <Fragment key={index}>{one(node, isVerbatim)}</Fragment>);
  const one = (node: Prose, isVerbatim: boolean): ReactNode => {
    if (typeof node === 'string') return isVerbatim ? node : words(node);
    if (node.kind === 'shown')
      return <TextFigure name={node.name} sheet={sheet} caption={all(node.caption, isVerbatim)} />;
    if (node.kind !== 'element') return <TextSpan span={node} sheet={sheet} />;
    const children = all(node.children, isVerbatim || VERBATIM.includes(node.tag));
    const element = createElement(node.tag, attributesOf(node), ...children);
    return node.tag === 'table' ? <Scrolling as="div">{element}</Scrolling> : element;
  };
  return <div className={styles.prose}>{all(prose, false)}</div>;
}
