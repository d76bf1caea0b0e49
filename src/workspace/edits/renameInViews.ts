import { listOf, type Element } from '../figure/figure';
import type { Page, Show } from '../lesson';
import type { Workspace } from '../workspace';

/** The sheet, in which the overlaps that name terms follow an element of a rule to its new id. */
export function renameInViews(workspace: Workspace, rule: string, element: Element, id: string): Workspace {
  const list = listOf(element);
  const renamed = <Id extends string | null>(owner: string | undefined, old: Id) =>
    owner === rule && old === element.id ? id : old;
  const followed = ({ second, first }: Show, overlap: NonNullable<Show['overlap']>): Show['overlap'] => ({
    ...overlap,
    [list]: overlap[list]?.map(([from, to]) => [renamed(second, from), renamed(first, to)]),
    ...(list === 'vertices' && {
      tracing: overlap.tracing?.map((edge) => ({
        ...edge,
        ends: edge.ends.map((end) => renamed(first, end)),
      })),
    }),
  });
  const inPage = <P extends Page>(page: P): P =>
    page.show?.overlap
      ? { ...page, show: { ...page.show, overlap: followed(page.show, page.show.overlap) } }
      : page;
  return {
    ...workspace,
    lessons: workspace.lessons.map((lesson) => ({
      ...lesson,
      steps: lesson.steps?.map(inPage),
      exercises: lesson.exercises?.map(inPage),
    })),
  };
}
