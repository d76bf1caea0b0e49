import { Plus, X } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useWorkNotice } from '@state/jobs/useWorkNotice';
import { editModel } from '@workspace/edits/modelEdits';
import { picturedSide } from '@workspace/figure/display';
import { isObservable, withoutPatterns, type Figure } from '@workspace/figure/figure';
import { observableOf } from '@workspace/figure/sides';
import { hasOrderedRules } from '@workspace/grammar/grammar';
import { MODEL_IGNORES_ORDER } from '@workspace/grammar/precedence';
import type { ModelFault } from '@workspace/model/compileModel';
import { definedNames, parsedIn, partUsedByModel } from '@workspace/notebook/notebook';
import { namesDefinedAs, valueKindsIn } from '@workspace/notebook/valueKinds';
import { plainName } from '@workspace/text/names';
import {
  actingRulesOf,
  findItem,
  isConstrained,
  itemsOf,
  allowedGraphsOf,
  type Item,
  type ItemKind,
  type ModelSpec,
  type Workspace,
} from '@workspace/workspace';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { SemanticsButton } from '@parts/semantics/SemanticsButton';
import { newItem } from '@state/library';
import { editWorkspace, useTheory } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { Muted, Panel, Row, Spacer } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Menu, MenuGroup, MenuItem } from '@ui/controls/Menu';
import { Typeset } from '@ui/math/Typeset';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import { useCall } from '@state/jobs/useCall';
import { InitialState } from './InitialState';
import styles from './Model.module.css';
import { NewCounts } from './NewCounts';
import { ParameterSlider, Rate } from './Rate';
import { useIdleReasons } from './useIdleReasons';

const THUMBNAIL = { width: 120, height: 30, radius: 4.2 };

const edit = (change: (model: ModelSpec) => Partial<ModelSpec>) =>
  editWorkspace((workspace) => editModel(workspace, change));

interface Props {
  readonly workspace: Workspace;
  readonly model: ModelSpec;
  readonly faults: readonly ModelFault[];
}

export function ModelEditor({ workspace, model, faults }: Props) {
  const { initial, transitions, observables } = model;
  const figureOf = (kind: ItemKind, name?: string) =>
    itemsOf(workspace, kind).find((item) => item.name === name)?.figure;
  const idleReasons = useIdleReasons(
    transitions.map(({ rule }) => figureOf('rule', rule)),
    figureOf('graph', initial),
  );
  const faultOf = (part: keyof ModelSpec, index: number) => {
    const message = faults.find((fault) => fault.part === part && fault.index === index)?.message;
    return (
      message && (
        <p role="alert" className={styles.fault}>
          {message}
        </p>
      )
    );
  };
  const unused = (items: readonly Item[], used: readonly string[]) =>
    items.map(({ name }) => name).filter((name) => !used.includes(name));
  const rules = actingRulesOf(workspace);
  const count = (name: string) => edit(() => ({ observables: [...observables, name] }));
  const uncountedRules = unused(rules, observables);
  const firing = transitions.map(({ rule }) => rule);
  const fire = (rule: string) => edit(() => ({ transitions: [...transitions, { rule, rate: 1 }] }));
  const sums = namesDefinedAs(workspace, 'rules').filter(
    (name) => ![...firing, ...observables].includes(name),
  );
  const rates = transitions.map(({ rate }) => rate);
  const others = [...partUsedByModel(workspace).parameters.keys()].filter((name) => !rates.includes(name));

  return (
    <Panel aria-label="Model" className={styles.model}>
      <div data-talk="hidden">
        <Heading title="Semantics">
          <SemanticsButton />
        </Heading>
      </div>
      <Heading title="Start from" />
      <InitialState
        workspace={workspace}
        initial={initial}
        onChange={(to) => edit(() => ({ initial: to }))}
      />
      {faultOf('initial', 0)}

      <Heading title="Rules and rates">
        <AddMenu label="Add a rule">
          <Names names={unused(rules, firing)} onAdd={fire} />
          <DrawNew kind="rule" />
          <NamedSums names={sums} onAdd={fire} />
        </AddMenu>
      </Heading>
      <ul>
        {transitions.map(({ rule, rate }, index) => (
          <li key={`${index} ${rule}`} className={styles.transition}>
            <ItemRow
              kind="rule"
              name={rule}
              figure={figureOf('rule', rule)}
              removal={`Take ${plainName(rule)} out of the model`}
              onRemove={() => edit(() => ({ transitions: transitions.toSpliced(index, 1) }))}
            />
            <Definition workspace={workspace} name={rule} />
            <Rate {...{ workspace, index, rule, rate }} />
            {faultOf('transitions', index) ||
              (idleReasons[index] && (
                <p className={styles.idle} data-talk="hidden">
                  {idleReasons[index]}
                </p>
              ))}
          </li>
        ))}
      </ul>
      {hasOrderedRules(workspace) && <Muted>{MODEL_IGNORES_ORDER}</Muted>}

      {others.length > 0 && <Heading title="Other parameters" />}
      {others.map((name) => (
        <Row key={name} className={styles.rate}>
          <MathName name={name} />
          <ParameterSlider workspace={workspace} name={name} />
        </Row>
      ))}

      <Heading title="Count">
        <AddMenu label="Add an observable">
          <Names names={unused(allowedGraphsOf(workspace), observables)} onAdd={count} />
          <NewCounts workspace={workspace} model={model} />
          <DrawNew kind="graph" />
          <NamedSums names={sums} onAdd={count} />
          {uncountedRules.length > 0 && (
            <MenuGroup label="The admissible matches of a rule">
              <Names names={uncountedRules} onAdd={count} />
            </MenuGroup>
          )}
        </AddMenu>
      </Heading>
      <ul>
        {observables.map((name, index) => (
          <li key={`${index} ${name}`}>
            <CountedRow
              name={name}
              item={findItem(workspace, name)}
              onRemove={() => edit(() => ({ observables: observables.toSpliced(index, 1) }))}
            />
            <Definition workspace={workspace} name={name} />
            {faultOf('observables', index)}
          </li>
        ))}
      </ul>
      {!workspace.directed &&
        workspace.items.some(
          ({ name, figure }) => observables.includes(name) && hasReversibleEdge(figure),
        ) && (
          <Muted>
            These are matches: an edge between two vertices of one type has two, one each way round.
          </Muted>
        )}
    </Panel>
  );
}

function hasReversibleEdge({ vertices, edges }: Figure): boolean {
  const types = new Map(vertices.map(({ id, type }) => [id, type]));
  return edges.some(({ source, target }) => source !== target && types.get(source) === types.get(target));
}

const Heading = ({ title, children }: { title: string; children?: ReactNode }) => (
  <Row className={styles.heading}>
    <h2>{title}</h2>
    {children}
  </Row>
);

interface ItemRowProps {
  readonly kind: ItemKind;
  readonly name: string;
  readonly figure?: Figure;
  /** The label of the button that removes it. */
  readonly removal: string;
  readonly onRemove: () => void;
}

const ItemRow = ({ kind, name, figure, removal, onRemove }: ItemRowProps) => (
  <Row className={styles.item}>
    <MathName name={name} />
    <Spacer />
    {figure && <FigurePicture kind={kind} figure={figure} room={THUMBNAIL} />}
    <IconButton icon={X} label={removal} data-talk="hidden" onClick={onRemove} />
  </Row>
);

/** A rule is drawn as what it finds: its input, with its guards and other forbidden patterns. */
function CountedRow({ name, item, onRemove }: { name: string; item?: Item; onRemove: () => void }) {
  const rule = useGuarded(item?.kind === 'rule' ? [item.figure] : []).at(0);
  return (
    <>
      <ItemRow
        kind="graph"
        name={name}
        figure={rule ? picturedSide(observableOf(rule), 'input') : item?.figure}
        removal={`Stop counting ${plainName(name)}`}
        onRemove={onRemove}
      />
      {rule && !isObservable(withoutPatterns(rule)) && <Muted>The matches at which it can fire.</Muted>}
    </>
  );
}

const Names = ({ names, onAdd }: { names: readonly string[]; onAdd: (name: string) => void }) =>
  names.map((name) => (
    <MenuItem key={name} onSelect={() => onAdd(name)}>
      <MathName name={name} />
    </MenuItem>
  ));

const NamedSums = (props: ComponentProps<typeof Names>) =>
  props.names.length > 0 && (
    <MenuGroup label="A sum that is named in Algebra">
      <Names {...props} />
    </MenuGroup>
  );

/** What a name stands for, if the notebook defines it. */
function Definition({ workspace, name }: { workspace: Workspace; name: string }) {
  const expression = parsedIn(workspace, definedNames(workspace).get(name)?.source ?? '');
  if (!expression) return null;
  const kindOfName = valueKindsIn(workspace);
  return (
    <p className={styles.definition}>
      = <Typeset expression={expression} isNumber={(other) => kindOfName(other) === 'scalar'} />
    </p>
  );
}

const DrawNew = ({ kind }: { kind: ItemKind }) => (
  <MenuItem onSelect={() => newItem(kind)}>Draw a new {kind}…</MenuItem>
);

function AddMenu({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Menu
      trigger={
        <Button look="quiet" icon={Plus} aria-label={label} data-talk="hidden">
          Add
        </Button>
      }
    >
      {children}
    </Menu>
  );
}

/** The rules with their guards, and as they were drawn until those are known. */
function useGuarded(rules: readonly Figure[]): readonly Figure[] {
  const question = useStable({ theory: useTheory(), rules });
  const task = useCall('guardedRules', question.theory, question.rules);
  const job = useJob(isConstrained(question.theory) && rules.length > 0 ? task : undefined);
  useWorkNotice(job, 'Finding the guards…');
  return answerOf(job) ?? rules;
}
