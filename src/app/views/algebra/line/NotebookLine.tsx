import { EllipsisVertical } from 'lucide-react';
import type { LineSum } from '@worker/client/lineRunner';
import { moveLine, setLine } from '@workspace/edits/workspaceEdits';
import { noteOnValues } from '@workspace/notebook/lineQuestion';
import { parsedIn, readLine } from '@workspace/notebook/notebook';
import { piecesOf } from '@workspace/text/formula';
import { plainName, withPlainNames } from '@workspace/text/names';
import type { Workspace } from '@workspace/workspace';
import { ExpressionInput } from '@parts/expression/ExpressionInput';
import { useExportable } from '@state/exportable';
import { FormatItems } from '@parts/export/FormatItems';
import { sumFormats } from '@parts/export/sumFormats';
import { answerOf } from '@state/jobs/useJob';
import { editWorkspace } from '@state/workspace';
import { IconButton } from '@ui/controls/Button';
import { Muted } from '@ui/layout';
import { Menu, MenuItem, Submenu } from '@ui/controls/Menu';
import { useCommitOnClose } from '@ui/input/typing';
import { useStateFor } from '@ui/useStateFor';
import styles from '../Algebra.module.css';
import { focusLine, lineId } from './lineFields';
import { Fault } from './Fault';
import { LineFormula } from './LineFormula';
import { copyLine } from './lineLatex';
import { LineValue, type TermProps } from './LineValue';
import { termName } from './termName';
import { useLine, type LineState } from './useLine';

interface Props extends TermProps {
  readonly workspace: Workspace;
  readonly index: number;
  readonly text: string;
  readonly isLast: boolean;
  readonly visible: boolean;
  readonly numbers: ReadonlySet<string>;
  readonly onRun: () => void;
  /** Runs an action once a click that has begun is over. */
  readonly afterPress: (action: () => void) => void;
}

export function NotebookLine(props: Props) {
  const { workspace, index, text, isLast, visible, numbers, onRun, afterPress } = props;
  const state = useLine(workspace, index, text, visible);
  const [draft, setDraft] = useStateFor<string>(workspace);
  const answer = answerOf(state.job);
  useExportable(
    `Line ${String(index + 1).padStart(2)}`,
    visible && answer?.kind === 'sum' ? lineFormats(props, state, answer.sum) : undefined,
  );
  const rewrite = (to: string) => to !== text && editWorkspace((current) => setLine(current, index, to));
  const finish = () => {
    setDraft(undefined);
    if (draft !== undefined) rewrite(draft.trim());
    return true;
  };
  useCommitOnClose(draft !== undefined, finish);
  if (!visible) return null;

  const { fault } = state;
  const note = !fault && state.question.workspace.model && noteOnValues(workspace, state.question.source);
  const number = index + 1;
  const move = (by: number) => () => editWorkspace((current) => moveLine(current, index, by));

  return (
    <li className={styles.line} data-is-heading={!fault && readLine(text).source === ''}>
      <span className={styles.number}>{number}</span>
      <ExpressionInput
        label={`Line ${number}`}
        id={lineId(number)}
        text={draft ?? text}
        isFaulty={fault !== undefined}
        onChange={setDraft}
        onEnter={() => {
          focusLine(number + 1);
          onRun();
        }}
        onMove={(by) => focusLine(number + by)}
        onEscape={() => setDraft(undefined)}
        onBlur={() => draft !== undefined && afterPress(finish)}
      >
        <LineFormula workspace={workspace} text={text} faultAt={fault?.range} numbers={numbers} />
      </ExpressionInput>
      <div className={styles.value}>
        {fault ? <Fault {...{ fault, text, rewrite }} /> : <LineValue {...props} state={state} />}
        {note && <Muted>{withPlainNames(note)}</Muted>}
      </div>
      <Menu
        trigger={
          <IconButton
            icon={EllipsisVertical}
            label={`Actions for line ${number}`}
            className={styles.more}
            data-talk="hidden"
          />
        }
      >
        {index > 0 && <MenuItem onSelect={move(-1)}>Move up</MenuItem>}
        {!isLast && <MenuItem onSelect={move(1)}>Move down</MenuItem>}
        {answer && answer.kind !== 'fault' && (
          <MenuItem isImmediate onSelect={() => copyLine(formulaOf(props), answer)}>
            Copy as LaTeX
          </MenuItem>
        )}
        {answer?.kind === 'sum' && (
          <Submenu label="Export">
            <FormatItems title={`Line ${number}`} formats={lineFormats(props, state, answer.sum)} />
          </Submenu>
        )}
        <MenuItem onSelect={() => rewrite('')}>Delete</MenuItem>
      </Menu>
    </li>
  );
}

function formulaOf({ workspace, text, numbers }: Props) {
  const { name, source } = readLine(text);
  const expression = parsedIn(workspace, source);
  return [
    ...(name ? [{ name }, ' := '] : []),
    ...(expression ? piecesOf(expression, (other) => numbers.has(other)) : [source]),
  ];
}

function lineFormats(props: Props, { question }: LineState, sum: LineSum) {
  const { kind } = sum.summary;
  return sumFormats(formulaOf(props), kind, sum, question, (term) => {
    const label = termName(kind, term, props.termNames);
    return typeof label === 'object' ? plainName(label.name) : label;
  });
}
