import type { Mapping } from '@engine/graph/morphism';
import { explain } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';
import { MISSING_CODE, orMissing } from '@worker/client/missingCode';
import type { Focus, OpenedLink } from '@worker/files/opening';
import type { Work } from '@workspace/answers/keptAnswers';
import { EMPTY_FIGURE, keysOf, type Figure } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { encodeLink, isFromLaterRelease } from '@workspace/file/link';
import { asFactor } from '@workspace/factors';
import { versionOf, type Version } from '@workspace/file/versions';
import { withDrafts, workspaceJson } from '@workspace/file/write';
import { isSameData } from '@workspace/sameData';
import { START_OF_SHEET } from '@workspace/view';
import { itemNamed, theoryOf, type Workspace } from '@workspace/workspace';
import { isEmbedded, pageAddress } from '@state/address';
import { embeddedWork } from '@state/answers/embeddedAnswers';
import { runOnce } from '@state/jobs/runOnce';
import { readView } from '@state/readView';
import { namedView } from '@state/storage/autosave';
import { openWorkspace } from '@state/storage/opening';
import { chooseMatch, chosenMatch } from '@state/transient/applyChoice';
import { chosenOverlap, chooseOverlap } from '@state/transient/composeChoice';
import { currentMoment } from '@state/transient/moment';
import { useTransient } from '@state/transient/store';
import { currentTrace, setTrace, segmentOf } from '@state/transient/trace';
import { isMirrored, stopPresenting } from '@state/user/settings';
import { useView, withLessonOpen } from '@state/view';
import { chosenItem } from '@state/chosen';
import { currentWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';
import { useEditor } from '@state/transient/editor';
import { updateNow } from '../offline';

const partnersOf = ({ vertices, edges }: Mapping, to: Figure) => ({
  vertices: vertices.map((index) => (index < 0 ? null : to.vertices[index].id)),
  edges: edges.map((index) => (index < 0 ? null : to.edges[index].id)),
});

async function currentFocus(): Promise<Focus> {
  const workspace = currentWorkspace();
  const [second, first, rule, graph] = (['second', 'first', 'rule', 'graph'] as const).map(chosenItem);
  const choice =
    second &&
    first &&
    chosenOverlap({ ...theoryOf(workspace), second: asFactor(second), first: asFactor(first) });
  const named = choice?.overlap.named;
  const trace = graph && (await currentTrace(graph));
  const match =
    rule && trace && chosenMatch({ ...theoryOf(workspace), rule: rule.figure, host: trace.host })?.match;
  return {
    moment: currentMoment(),
    overlap: choice && {
      second: second.name,
      first: first.name,
      ...(named?.variants
        ? { named }
        : {
            partners: partnersOf(choice.overlap.mapping, sideOf(first.figure, 'output')),
            tracing: named?.tracing,
          }),
    },
    trace: trace && {
      graph: graph.name,
      steps: trace.steps.map((step, index) => ({
        rule: step.rule.name,
        match: partnersOf(step.match.mapping, segmentOf(trace, index).start),
      })),
      position: trace.position,
      chosen: match && { rule: rule.name, match: partnersOf(match.mapping, trace.host) },
    },
    selection: useView.getState().tab === 'Edit' ? [...useEditor.getState().selection] : undefined,
  };
}

/** A link to a workspace, the view, and what is chosen in it. */
export async function linkToView(workspace: Workspace): Promise<string> {
  // The trace on screen travels in the focus. A walk may be a student's answer.
  const view = { ...namedView(), traces: undefined, walks: undefined, mirrored: isMirrored() };
  const content = { workspace: workspaceJson(workspace), view, focus: await currentFocus() };
  return encodeLink(content, versionOf(workspace), pageAddress());
}

/** A link to a sheet's first page. What is on screen may show an answer, so it holds nothing of that. */
export function linkToSheet({ workspace, drafts }: Work): Promise<string> {
  const file = withDrafts(workspaceJson(workspace), drafts);
  const content = { workspace: file, view: { ...START_OF_SHEET, mirrored: isMirrored() }, focus: {} };
  return encodeLink(content, file.version as Version, pageAddress());
}

async function openLinked(opened: OpenedLink): Promise<void> {
  const { workspace } = opened;
  const view = withLessonOpen(readView(opened.view), workspace);
  const work = isEmbedded ? await embeddedWork(workspace) : { workspace, drafts: opened.drafts ?? {} };
  const isAtStartOfSheet =
    workspace.lessons.length > 0 && isSameData(readView(opened.view).learn, START_OF_SHEET.learn);
  if (!isEmbedded) stopPresenting();
  if (isAtStartOfSheet && !isEmbedded) {
    const { openSheet } = await orMissing(import('@state/storage/openSheet'));
    return openSheet(work, view, { edited: true });
  }
  openWorkspace(work.workspace, view, { edited: true, drafts: work.drafts });
  restoreFocus(opened);
}

/** Opens a link. If that fails or is cancelled, `openAnother` has its turn. */
export async function followLink(fragment: string, openAnother?: () => Promise<void>): Promise<void> {
  try {
    await openLinked(await runOnce('Opening the link', (worker) => worker.openLink(fragment)));
  } catch (error) {
    await openAnother?.();
    const reason = explain(error);
    if (!isCancellation(error))
      notify({ kind: 'error', text: 'The link was not opened.', details: [reason] });
    // The link stays in the address, for the reload that will open it.
    if (reason === MISSING_CODE) return;
    if (isFromLaterRelease(fragment)) {
      history.replaceState(null, '', fragment);
      return updateNow();
    }
  }
  // From here on the workspace is the user's own, and a reload should show their edits.
  if (!isEmbedded) history.replaceState(null, '', pageAddress());
}

function restoreFocus({ workspace, moment, overlap, trace, selection = [] }: OpenedLink): void {
  useTransient.setState({ linked: moment });
  const [second, first, rule, graph, edited] = (['second', 'first', 'rule', 'graph', 'editing'] as const).map(
    chosenItem,
  );
  if (overlap && second && first)
    chooseOverlap({ ...theoryOf(workspace), second: second.figure, first: first.figure }, { overlap });
  if (trace && graph) {
    const segment = {
      start: graph.figure,
      steps: trace.steps.map((step) => ({ ...step, rule: itemNamed(workspace, step.rule) })),
    };
    setTrace(graph, segment.steps, trace.position);
    if (rule && trace.chosen)
      chooseMatch(
        { ...theoryOf(workspace), rule: rule.figure, host: segmentOf(segment, trace.position).start },
        trace.chosen,
      );
  }
  useEditor.setState({
    linkedSelection: new Set(
      [...keysOf(edited?.figure ?? EMPTY_FIGURE)].filter((key) => selection.includes(key)),
    ),
  });
}
