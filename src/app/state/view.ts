import { create } from 'zustand';
import type { ExplorePanel, Tab, View } from '@workspace/view';
import type { Workspace } from '@workspace/workspace';

/** What is on screen. It is saved beside the workspace and travels in links, but is never undone. */
export const useView = create<View>(() => ({ tab: 'Edit', chosen: {} }));

export function choose(chosen: View['chosen'], tab?: Tab): void {
  useView.setState((view) => ({
    tab: tab ?? view.tab,
    chosen: { ...view.chosen, ...chosen },
    ...(chosen.editing !== undefined && { square: undefined, typeGraph: undefined }),
    ...(('first' in chosen || 'third' in chosen) && { chain: undefined }),
  }));
}

export const showInExplore = (explore: ExplorePanel): void => useView.setState({ explore });

/** A lecturer's sheet opens at its first lesson. */
export const withLessonOpen = (view: View<string>, { lessons }: Workspace): View<string> =>
  lessons.length > 0 && !view.learn ? { ...view, learn: { lesson: 0 } } : view;
