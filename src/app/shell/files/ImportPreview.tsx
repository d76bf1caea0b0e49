import { useMemo, useState } from 'react';
import { shortened } from '@drawing/pictures/captions';
import { isPicturable } from '@drawing/pictures/drawing';
import { TypeGraphPicture } from '@parts/typeGraph/TypeGraphPicture';
import { withAllTypesStripped } from '@workspace/edits/withoutTypes';
import { setFigure } from '@workspace/edits/workspaceEdits';
import { typesIn } from '@workspace/figure/types';
import type { Import } from '@workspace/import/importFile';
import type { TableOptions } from '@workspace/import/table/options';
import { capitalised, sizeInWords, counted, listed } from '@workspace/text/words';
import {
  actingRulesOf,
  allowedGraphsOf,
  constraintsOf,
  type Item,
  type Workspace,
} from '@workspace/workspace';
import { approachWords } from '@workspace/text/approachWords';
import { styleOf } from '@drawing/pictures/style';
import { isSameApproach } from '@engine/theory';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { useJob, type Task } from '@state/jobs/useJob';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { Muted, Row } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { ApproachNote } from './ApproachNote';
import { DirectionNote } from './DirectionNote';
import { addToOpen } from './adding';
import { openAsNew, type PendingImport } from './importing';
import styles from './ImportPreview.module.css';
import { RemadeChoices } from './RemadeChoices';
import { TableChoices } from './TableChoices';

const PREVIEW = { width: 190, height: 130, radius: 5.5 };
const LARGE_PREVIEW = { width: 590, height: 240, radius: 11 };
const PREVIEW_BESIDE_TABLE = { width: 320, height: 260, radius: 15 };
const MOST_PREVIEWED = 3;

/** The file as it is read with the options chosen so far. The last reading stays until the next is ready. */
function useReading({ chosen, name, reading: first }: PendingImport) {
  const [{ options, before }, setChoice] = useState<{ options?: TableOptions; before: typeof first }>({
    before: first,
  });
  const task = useMemo<Task<typeof first> | undefined>(
    () =>
      options &&
      ((lease) =>
        lease.call((worker) =>
          chosen instanceof Blob
            ? worker.openBlob(chosen, name, options)
            : worker.openFolder(chosen, options),
        )),
    [chosen, name, options],
  );
  const job = useJob(task);
  const shown = job.shown ?? before;
  return {
    table: shown.table,
    imported: 'fault' in shown || job.status === 'failed' ? undefined : shown,
    fault: job.status === 'failed' ? job.message : 'fault' in shown && shown.fault,
    isStale: task !== undefined && job.status !== 'done' && job.status !== 'failed',
    options,
    setOptions: (next: TableOptions) => setChoice({ options: next, before: shown }),
  };
}

/** Shows what a file holds and what was left out, and asks where it goes. */
export function ImportPreview({ file, onClose }: { file: PendingImport; onClose: () => void }) {
  const { table, imported, fault, isStale, options, setOptions } = useReading(file);
  const [strips, setStrips] = useState(false);
  const open = useWorkspace();
  const [takesApproach, setTakesApproach] = useState(actingRulesOf(open).length === 0);
  const [keeping, setKeeping] = useState<readonly number[]>([]);
  const reading = useMemo(() => {
    if (!imported) return undefined;
    const workspace = (imported.remade ?? [])
      .filter(({ key }) => keeping.includes(key))
      .reduce((soFar, { key, figure }) => setFigure(soFar, key, figure), imported.workspace);
    return { ...imported, workspace: strips ? withAllTypesStripped(workspace) : workspace };
  }, [strips, keeping, imported]);
  const changesSemantics =
    reading !== undefined &&
    !isSameApproach(reading.workspace, open) &&
    actingRulesOf(reading.workspace).length > 0;
  const types = typesIn(imported?.workspace.items.map(({ figure }) => figure) ?? []);
  const isGrammar = imported?.leftOut !== undefined;
  const constraints = reading ? constraintsOf(reading.workspace).map(({ name }) => name) : [];
  const isPartial = imported?.foreignFormat !== undefined && imported.workspace.leftOut !== undefined;
  const choices = [
    {
      text: isPartial ? 'Add without them' : 'Add to this workspace',
      action: (read: Import) => void addToOpen(read, file.intent, changesSemantics && takesApproach),
    },
    { text: isPartial ? 'Open without them' : 'Open as a new workspace', action: openAsNew },
  ];
  const [other, main] =
    file.intent.action === 'add' && (takesApproach || !changesSemantics) ? choices.toReversed() : choices;
  const finish = (action: (reading: Import) => void) => ({
    disabled: !reading || isStale,
    onClick() {
      onClose();
      if (reading) action(reading);
    },
  });
  return (
    <Dialog title={file.name} onClose={onClose}>
      {/* A grammar has no controls here, and its warnings must still scroll by keyboard. */}
      <div className={styles.layout} data-has-table={table && true} tabIndex={isGrammar ? 0 : undefined}>
        {isPartial && <NotWhole {...imported} />}
        {table && <TableChoices table={table} options={options} onChange={setOptions} />}
        <div className={styles.outcome} aria-busy={isStale}>
          {reading && <Contents {...reading} />}
          {fault && (
            <div role="alert" className={styles.fault}>
              <strong>This is not a graph yet</strong>
              <p>{capitalised(fault)}</p>
              <Muted>Choose a source and a target above the rows, or another layout.</Muted>
            </div>
          )}
        </div>
        {changesSemantics && (
          <ApproachNote {...{ open, takesApproach }} other={reading.workspace} onChange={setTakesApproach} />
        )}
        {reading && <RemadeChoices reading={reading} keeping={keeping} onChange={setKeeping} />}
        {reading && <Warnings {...reading} isPartial={isPartial} />}
        {types.length > 0 && !isGrammar && (
          <label>
            <input type="checkbox" checked={strips} onChange={({ target }) => setStrips(target.checked)} />{' '}
            Strip the types{' '}
            <Muted>
              ({listed(types.map((type) => shortened(type, 16)))}), which a rule must otherwise match
            </Muted>
          </label>
        )}
        {reading && <DirectionNote open={open} reading={reading} />}
        {constraints.length > 0 && (
          <Muted>If you add it to this workspace, {listed(constraints)} must never occur there either.</Muted>
        )}
      </div>
      <Row className={styles.choices}>
        {isPartial && (
          <Button look="primary" autoFocus onClick={onClose}>
            Cancel
          </Button>
        )}
        <Button {...finish(other.action)}>{other.text}</Button>
        <Button look={isPartial ? undefined : 'primary'} autoFocus={!isPartial} {...finish(main.action)}>
          {main.text}
        </Button>
      </Row>
    </Dialog>
  );
}

const list = (label: string, className: string, texts: readonly string[]) =>
  texts.length > 0 && (
    <ul aria-label={label} className={className}>
      {texts.map((text, index) => (
        <li key={index}>{capitalised(text)}</li>
      ))}
    </ul>
  );

const NotWhole = ({ leftOut = [] }: Import) => (
  <>
    <p role="alert">
      <strong>This grammar cannot be opened whole.</strong> Without these parts, its figures are not those of
      its source.
    </p>
    {list('Left out', styles.leftOut, leftOut)}
  </>
);

function Warnings({ warnings, leftOut = [], remade = [], isPartial }: Import & { isPartial: boolean }) {
  return (
    <>
      {!isPartial && list('Left out', styles.leftOut, leftOut)}
      {list(
        'Warnings',
        styles.warnings,
        warnings.filter(
          (warning) => !leftOut.includes(warning) && !remade.some((rule) => rule.warning === warning),
        ),
      )}
    </>
  );
}

/** What a grammar brings besides its rules and graphs. */
function extrasInWords({ typeGraph, grammar }: Workspace): string {
  const { priorities, stops } = grammar ?? {};
  const extras = [
    typeGraph && 'a type graph',
    priorities && `priorities for ${counted(priorities.size, 'rule')}`,
    stops && `${counted(stops.length, 'rule that stops', 'rules that stop')} a state`,
  ].filter((extra) => extra !== undefined);
  return extras.length > 0 ? `It has ${listed(extras)}.` : '';
}

function Contents({ workspace, foreignFormat, table, remade = [] }: Import) {
  const { items, directed, typeGraph } = workspace;
  const grammar = foreignFormat ? workspace.grammar : undefined;
  const isRemade = (item: Item) => remade.some(({ key }) => key === item.key);
  // A grammar shows its start graph, and then its rules. Otherwise the rules that leave a choice come first.
  const ordered = grammar
    ? [...items.filter(({ name }) => name === grammar.start), ...actingRulesOf(workspace)]
    : items.toSorted((a, b) => Number(isRemade(b)) - Number(isRemade(a)));
  const shown = ordered.slice(0, MOST_PREVIEWED - (typeGraph ? 1 : 0));
  const unseen = items.flatMap((item) => (shown.includes(item) ? [] : item.name));
  const style = styleOf(workspace);
  const kinds = Object.entries({
    rule: actingRulesOf(workspace),
    graph: allowedGraphsOf(workspace),
    constraint: constraintsOf(workspace),
    square: workspace.squares ?? [],
  }).flatMap(([noun, { length }]) => (length > 0 ? counted(length, noun) : []));
  const room = table ? PREVIEW_BESIDE_TABLE : items.length === 1 && !typeGraph ? LARGE_PREVIEW : PREVIEW;
  return (
    <>
      <p>
        Read as {foreignFormat ?? 'a workspace'}: {listed(kinds) || 'no rule or graph'},{' '}
        {directed ? 'directed' : 'undirected'}
        {grammar && `, in ${approachWords(workspace)}`}. {grammar && extrasInWords(workspace)}
      </p>
      <ul className={styles.previews}>
        {typeGraph && (
          <li>
            <TypeGraphPicture {...{ typeGraph, room, style }} />
            <span>Type graph</span>
            <Muted>{counted(typeGraph.vertices.length, 'type')}</Muted>
          </li>
        )}
        {shown.map(({ key, kind, name, figure }) => (
          <li key={key}>
            <FigurePicture kind={kind} figure={figure} room={room} style={style} />
            <MathName name={name} />
            {isPicturable(figure) && <Muted>{sizeInWords(figure)}</Muted>}
          </li>
        ))}
      </ul>
      {unseen.length > 0 && <Muted>It also holds {listed(unseen, 12)}.</Muted>}
    </>
  );
}
