import { useEffect, useMemo, useState } from 'react';
import type { TextRange } from '@engine/algebra/expression/syntax';
import { scan, withSignSpelt } from '@engine/algebra/expression/tokens';
import { meantBy, unknownNamesIn } from '@engine/algebra/expression/unknownNames';
import { unknownName } from '@engine/suggest';
import type { LineAnswer, LineFault, LineQuestion } from '@worker/algebra/notebook';
import type { Lease } from '@worker/client/lease';
import { LineRunner, type LineSum } from '@worker/client/lineRunner';
import { partComputing } from '@workspace/notebook/lineQuestion';
import {
  definedNames,
  hamiltonianNames,
  kindsOfNames,
  partUsedBy,
  readLine,
} from '@workspace/notebook/notebook';
import { parsed } from '@workspace/text/formula';
import { shownAlike } from '@workspace/text/names';
import { findItem, type Workspace } from '@workspace/workspace';
import { addUnseenWork } from '@state/jobs/unseenWork';
import { answerOf, useJob, type Job } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';

const runner = new LineRunner();

/** A fault, with its place in the whole line. */
export interface ShownFault {
  readonly message: string;
  readonly range: TextRange;
  /** If nothing has the name at that place: one that was probably meant, and all such names that could be rates. */
  readonly meant?: string;
  readonly newParameters?: readonly string[];
}

export interface LineState {
  readonly question: LineQuestion;
  readonly job: Job<LineAnswer<LineSum>>;
  /** Whether the job waits for another line. */
  readonly isWaiting: boolean;
  readonly fault?: ShownFault;
}

/** Computes a line, and again whenever something that it uses changes. */
export function useLine(workspace: Workspace, index: number, text: string, visible: boolean): LineState {
  const { name, source, offset } = readLine(text);
  const clash = name === undefined ? undefined : clashOf(workspace, name, index);
  const question = useStable({ workspace: partComputing(workspace, source), source });
  const isIdle = clash !== undefined || (source === '' && name === undefined);
  const [waiting, setWaiting] = useState<Lease>();
  const job = useJob(
    useMemo(() => {
      if (isIdle) return undefined;
      return (lease: Lease) =>
        runner.run(lease, question, {
          onWait: () => {
            setWaiting(lease);
            return () => setWaiting((latest) => (latest === lease ? undefined : latest));
          },
          onAgain: () => addUnseenWork(() => lease.end()),
        });
    }, [question, isIdle]),
  );
  const state = { question, job, isWaiting: waiting !== undefined };
  const cancelUnseen = job.status === 'working' && !visible ? job.cancel : undefined;
  useEffect(() => cancelUnseen && addUnseenWork(cancelUnseen), [cancelUnseen]);

  if (clash) return { ...state, fault: { message: clash, range: scan(text)[0] } };
  const answer = answerOf(job);
  if (answer?.kind !== 'fault') return state;
  const { range, ...fault } = inTheLine(answer.fault, source, workspace);
  return { ...state, fault: { ...fault, range: { start: range.start + offset, end: range.end + offset } } };
}

function clashOf(workspace: Workspace, name: string, index: number): string | undefined {
  const line = definedNames(workspace).get(name)?.index;
  if (line === index) return undefined;
  const owner = findItem(workspace, name)?.kind ?? 'parameter';
  return `${line === undefined ? `A ${owner}` : `Line ${line + 1}`} is already named ${name}. Choose another name.`;
}

/** The worker knows only the names that the line uses, so the nearest to an unknown one is found here. */
function inTheLine(
  { message, range, definition }: LineFault,
  source: string,
  workspace: Workspace,
): ShownFault {
  if (definition !== undefined) {
    const names = scan(source).filter(({ kind }) => kind === 'name');
    const use = names.find(({ text }) => partUsedBy(workspace, text).definitions.has(definition));
    return { message: `In ${definition}: ${message}`, range: use ?? range };
  }
  const [known, expression] = [kindsOfNames(workspace), parsed(source)];
  for (const name of hamiltonianNames(workspace)) known.set(name, 'definition');
  const unknown = expression ? unknownNamesIn(expression, (name) => known.has(name)) : [];
  const first = unknown.at(0);
  if (!first) return { message, range };
  const signed = withSignSpelt(source.slice(first.start, first.end + 1));
  if (signed !== undefined && known.has(signed))
    return {
      message: `A name cannot end in a sign. Did you mean ${signed}?`,
      range: { ...first, end: first.end + 1 },
      meant: signed,
    };
  const alike = shownAlike(first.name, [...known.keys()]);
  if (alike) return { message: `Here ${first.name} is written ${alike}.`, range: first, meant: alike };
  const meant = meantBy(first, known);
  const rates = unknown.filter(({ kinds }) => kinds.includes('parameter')).map(({ name }) => name);
  return {
    message: unknownName(first.name, meant ? [meant] : []),
    range: first,
    meant,
    newParameters: first.kinds.includes('parameter') ? [...new Set(rates)] : [],
  };
}
