import { useCallback, useEffect, useMemo, useRef, useState, type RefObject } from 'react';
import type { Lease } from '@worker/client/lease';
import { linesOf } from '@workspace/notebook/notebook';
import { meaningOfTypeGraph } from '@workspace/typing/typeGraph';
import { EMPTY_WORKSPACE, type Workspace } from '@workspace/workspace';
import { namesDefinedAs } from '@workspace/notebook/valueKinds';
import { counted } from '@workspace/text/words';
import { SemanticsButton } from '@parts/semantics/SemanticsButton';
import { useNoticeOfUnseenWork } from '@state/jobs/unseenWork';
import { useJob } from '@state/jobs/useJob';
import { useView } from '@state/view';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Panel, Row } from '@ui/layout';
import { keepInView } from '@ui/input/keepInView';
import styles from './Algebra.module.css';
import { NotebookLine } from './line/NotebookLine';
import { NewLine } from './NewLine';
import { Parameters } from './Parameters';
import { SuggestedLines } from './SuggestedLines';
import { useAfterPress } from './useAfterPress';
import { useShow } from '@state/lessonPage';

/** Gives a function that scrolls to a line of the list, and stays with it while results arrive. */
function useKeptInView(list: RefObject<HTMLElement | null>): (index: number) => void {
  const [kept, keep] = useState<{ index: number }>();
  useEffect(() => {
    const element = list.current;
    if (!element || !kept) return;
    return keepInView(element, () => element.children.item(kept.index)?.scrollIntoView({ block: 'nearest' }));
  }, [list, kept]);
  return (index) => keep({ index });
}

/** It stays mounted behind other tabs, so that results last. There it shows nothing, and follows no edit. */
export function AlgebraView() {
  const visible = useView(({ tab }) => tab === 'Algebra');
  const current = useWorkspace();
  const [workspace, setWorkspace] = useState(current);
  if (visible && workspace !== current) setWorkspace(current);

  const { items, directed } = workspace;
  const typeGraph = meaningOfTypeGraph(workspace.typeGraph);
  const termNames = useJob(
    useCallback(
      (lease: Lease) =>
        lease.call((worker) => worker.termNames({ ...EMPTY_WORKSPACE, items, directed, typeGraph })),
      [items, directed, typeGraph],
    ),
  ).shown;
  const numbers = useMemo(() => namesOfNumbers(workspace), [workspace]);
  const lines = useLineIds(linesOf(workspace));
  const { shown, showAll } = useShownLines(lines);
  const [chosen, choose] = useState<{ line: number; term?: string }>();
  const list = useRef<HTMLOListElement>(null);
  const keepInView = useKeptInView(list);
  const { afterPress, handlers } = useAfterPress();
  useNoticeOfUnseenWork();

  return (
    <>
      {visible && (
        <Row className={styles.toolbar}>
          <Parameters />
          <SemanticsButton />
        </Row>
      )}
      <Panel className={styles.notebook} data-talk="large" {...handlers}>
        <ol ref={list} aria-label="Lines">
          {shown.map(({ id, text, index }, place) => (
            <NotebookLine
              key={id}
              {...{ workspace, index, text, visible, termNames, numbers, afterPress }}
              selected={chosen?.line === id ? chosen.term : undefined}
              onSelect={(term) => choose({ line: id, term })}
              onRun={() => keepInView(place)}
              isLast={index === lines.length - 1}
            />
          ))}
        </ol>
        <NewLine number={lines.length + 1} visible={visible} onRun={() => keepInView(shown.length)} />
        {visible && shown.length < lines.length && (
          <Button look="quiet" className={styles.others} onClick={showAll}>
            Show {counted(lines.length - shown.length, 'other line')}
          </Button>
        )}
        {visible && lines.length === 0 && <SuggestedLines />}
      </Panel>
    </>
  );
}

const namesOfNumbers = (workspace: Workspace): ReadonlySet<string> =>
  new Set([...workspace.parameters.keys(), ...namesDefinedAs(workspace, 'scalar')]);

interface Known {
  readonly text: string;
  readonly id: number;
}

/** A line keeps its id when others come, go or move, and so its result, and when it is edited, and so its open menu. */
function identified(lines: readonly string[], before: readonly Known[]): Known[] {
  const left = new Set(before);
  const take = (known: Known | undefined) => (known && left.delete(known) ? known.id : undefined);
  const unchanged = lines.map((text) => take([...left].find((known) => known.text === text)));
  let next = Math.max(0, ...before.map(({ id }) => id));
  return lines.map((text, n) => ({ text, id: unchanged[n] ?? take(before.at(n)) ?? ++next }));
}

function useLineIds(lines: readonly string[]): readonly Known[] {
  const [known, setKnown] = useState(() => identified(lines, []));
  if (known.length === lines.length && known.every(({ text }, n) => text === lines[n])) return known;
  const current = identified(lines, known);
  setKnown(current);
  return current;
}

/** Leaves out the lines that a lesson's page does not list, until the reader asks for all. New ones are always shown. */
function useShownLines<Line extends { id: number }>(lines: readonly Line[]) {
  const { lines: listed } = useShow();
  const hiddenBy = (numbers?: readonly number[]) =>
    new Set(lines.filter((_, index) => numbers?.includes(index + 1) === false).map(({ id }) => id));
  const [state, setState] = useState(() => ({ listed, hidden: hiddenBy(listed) }));
  if (state.listed !== listed) setState({ listed, hidden: hiddenBy(listed) });
  const shown = lines.flatMap((line, index) => (state.hidden.has(line.id) ? [] : { ...line, index }));
  return { shown, showAll: () => setState({ listed, hidden: new Set() }) };
}
