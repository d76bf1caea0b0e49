import { useEffect } from 'react';
import { isSolved } from '@workspace/answers/keptAnswers';
import { questionFor, type Question } from '@workspace/answers/questions';
import { grammarOf } from '@workspace/grammar/grammar';
import { hiddenOn, pagesOf, type Show } from '@workspace/lesson';
import type { Hideable } from '@workspace/lessonParts';
import { displaysAnswer, type Shown } from '@workspace/sheets/displaysAnswer';
import { sheetOf } from '@workspace/copies/given';
import { SLOTS, type Slot, type View } from '@workspace/view';
import { findItem, type Workspace } from '@workspace/workspace';
import { itemIn } from './chosen';
import { useDrafts } from './drafts';
import { useView } from './view';
import { currentWorkspace, useWorkspace, useWorkspaceStore } from './workspace';
import { chainIn, nameOfFactor } from './chain';

// The views read what the open page asks of them, so that it holds after a reload and in a link too.

function useOpenPage() {
  const learn = useView((view) => view.learn);
  const lessons = useWorkspaceStore(({ workspace }) => workspace.lessons);
  // An author who has no page open has the views whole.
  const index = learn?.isWriting && learn.page === undefined ? undefined : learn?.lesson;
  const lesson = index === undefined ? undefined : lessons.at(index);
  return { lesson, page: lesson && pagesOf(lesson).at(learn?.page ?? 0) };
}

export function useHidden(): readonly Hideable[] {
  const { lesson, page } = useOpenPage();
  return (lesson && page ? hiddenOn(page, lesson) : lesson?.hide) ?? [];
}

export const useIsHidden = (part: Hideable): boolean => useHidden().includes(part);

/** The open exercise of a student's copy, if it is unsolved and the view would display its answer. */
export function useGivenAway(): Question | undefined {
  const { lesson, page } = useOpenPage();
  const workspace = useWorkspace();
  const view = useView();
  const question = workspace.forStudents ? questionFor(page, sheetOf(workspace)) : undefined;
  const isOpen = useDrafts((drafts) => question !== undefined && !isSolved(question, drafts));
  if (!lesson || !question || !isOpen) return undefined;
  const { exercise } = question;
  return displaysAnswer(shownBy(view, workspace), hiddenOn(exercise, lesson), exercise, workspace)
    ? question
    : undefined;
}

function shownBy({ tab, chosen, chain, square, explore }: View, workspace: Workspace): Shown {
  const factors = tab === 'Compose' && chainIn(workspace, chain);
  if (factors) return { tab, chain: factors.map(nameOfFactor) };
  if (tab === 'Explore') {
    const { start, rules } = grammarOf(workspace);
    return { tab, start, rules: [...rules], panel: explore === 'states' ? undefined : explore };
  }
  const slots = SLOTS.filter((slot) => slot !== 'third' || chosen.third !== undefined);
  return {
    tab,
    square,
    ...Object.fromEntries(slots.map((slot) => [slot, itemIn(workspace, slot, chosen[slot])?.name])),
  };
}

/** How the open page wants a view to start, for as long as the view holds the items that the page names. */
export function useShow(...slots: readonly Slot[]): Show {
  const show = useOpenPage().page?.show ?? {};
  const workspace = useWorkspace();
  const { tab, chosen } = useView();
  const isHeld = (slot: Slot) =>
    show[slot] === undefined || findItem(workspace, show[slot])?.key === chosen[slot];
  return (show.tab ?? tab) === tab && slots.every(isHeld) ? show : {};
}

const reports = new Set<Show>();

/** A view tells where it stands, in the words of `show`, so that an author can take that for a page. */
export function useReportShow(show: Show): void {
  useEffect(() => {
    reports.add(show);
    return () => void reports.delete(show);
  });
}

export const reportedShow = (): Show => [...reports].reduce((all, show) => ({ ...all, ...show }), {});

export function toggleLearning(): void {
  useView.setState(({ learn }) => ({
    learn: learn ? undefined : { lesson: currentWorkspace().lessons.length > 0 ? 0 : undefined },
  }));
}
