import { Ban, Check, ChevronDown, ChevronRight, Plus } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { newTypeGraph } from '@state/typeGraph';
import { onDemand } from '@ui/panes/onDemand';
import { missingConstraints, type UsualConstraint } from '@workspace/edits/usualConstraints';
import { isSought } from '@workspace/sought';
import { breachNote } from '@workspace/text/breachWords';
import {
  actingRulesOf,
  allowedGraphsOf,
  constraintsOf,
  hostsOf,
  isConstrained,
  type Item,
} from '@workspace/workspace';
import { GenerateButton } from '@parts/generate/GenerateButton';
import { forbid, newConditionalConstraint, newConstraint, newItem } from '@state/library';
import { useItemsInView } from '@state/useItemsInView';
import { useTheory, useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import styles from './Library.module.css';
import { control, leadsTo } from '@ui/controlIds';
import { Menu, MenuItem } from '@ui/controls/Menu';
import { LibraryItem } from './LibraryItem';
import { LibrarySquare } from './LibrarySquare';
import type { Lease } from '@worker/client/lease';
import { useFailureNotice } from '@state/jobs/useFailureNotice';
import { useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import { newSquare } from '@state/squares';

const LibraryTypeGraph = onDemand(
  async () => (await import('./LibraryTypeGraph')).LibraryTypeGraph,
  () => null,
);

const USUAL: readonly UsualConstraint[] = ['parallel edges', 'loops'];

export function Library() {
  const workspace = useWorkspace();
  const constraints = constraintsOf(workspace);
  // Without constraints neither holds, and a large graph need not be looked through.
  const holds = (usual: UsualConstraint) =>
    constraints.length > 0 && missingConstraints(workspace, usual).length === 0;
  const [broken, inView] = [useBrokenConstraints(), useItemsInView()];
  const rowsOf = (items: readonly Item[]) =>
    items.map((item) => (
      <LibraryItem key={item.key} item={item} inView={inView.includes(item)} broken={broken?.get(item.key)} />
    ));
  const { squares = [], typeGraph } = workspace;
  return (
    <nav aria-label="Library" className={styles.library}>
      <Section
        title="Rules"
        noun="rule"
        rows={rowsOf(actingRulesOf(workspace))}
        onNew={() => newItem('rule')}
      />
      <Section
        title="Graphs"
        noun="graph"
        rows={rowsOf(allowedGraphsOf(workspace))}
        onNew={() => newItem('graph')}
      >
        <GenerateButton look="quiet" />
      </Section>
      <Section
        title="Constraints"
        noun="constraint"
        note="Graphs that must never occur."
        rows={rowsOf(constraints)}
        foldsWhileEmpty
        onNew={newConstraint}
      >
        {USUAL.map((usual) => (
          <UsualButton key={usual} usual={usual} holds={holds(usual)} />
        ))}
      </Section>
      {typeGraph && (
        <Section
          title="Types"
          noun="type graph"
          rows={[<LibraryTypeGraph key="only" typeGraph={typeGraph} />]}
        />
      )}
      {squares.length > 0 && (
        <Section
          title="Squares"
          noun="square"
          rows={squares.map((square) => (
            <LibrarySquare key={square.name} square={square} />
          ))}
          onNew={() => newSquare()}
        />
      )}
      <div className={styles.sources}>
        <Menu
          align="start"
          trigger={
            <Button look="quiet" icon={Plus} {...leadsTo('New square', 'New type graph')}>
              Other items
            </Button>
          }
        >
          <MenuItem
            note="Pushouts, pullbacks and their complements"
            {...control('New square')}
            onSelect={() => newSquare()}
          >
            Square
          </MenuItem>
          {!typeGraph && (
            <MenuItem
              note="Subtypes, and which edges may join them"
              {...control('New type graph')}
              onSelect={newTypeGraph}
            >
              Type graph
            </MenuItem>
          )}
          <MenuItem note="Such as: no order without a customer" onSelect={newConditionalConstraint}>
            Constraint with a condition
          </MenuItem>
        </Menu>
      </div>
    </nav>
  );
}

/** It stays once it holds, or the keyboard's focus would be dropped. A new type brings it back into play. */
const UsualButton = ({ usual, holds }: { usual: UsualConstraint; holds: boolean }) => (
  <Button look="quiet" icon={holds ? Check : Ban} aria-disabled={holds} onClick={() => forbid(usual)}>
    No {usual}
  </Button>
);

interface SectionProps {
  readonly title: string;
  readonly noun: string;
  /** Stands in for the items while there are none. */
  readonly note?: string;
  readonly rows: readonly ReactNode[];
  readonly foldsWhileEmpty?: boolean;
  readonly onNew?: () => void;
  /** Other ways to get an item. */
  readonly children?: ReactNode;
}

function Section(props: SectionProps) {
  const { title, noun, note = 'None yet.', rows, foldsWhileEmpty, onNew, children } = props;
  const [isUnfolded, setIsUnfolded] = useState(false);
  const canFold = foldsWhileEmpty && rows.length === 0;
  const isOpen = isUnfolded || !canFold;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <section>
      <div className={styles.heading}>
        <h2>
          {canFold ? (
            <button
              type="button"
              className={styles.fold}
              aria-expanded={isOpen}
              {...control(title)}
              onClick={() => setIsUnfolded(!isOpen)}
            >
              {title}
              <Chevron size={13} aria-hidden />
            </button>
          ) : (
            title
          )}
        </h2>
        {isOpen && onNew && (
          <Button look="quiet" icon={Plus} aria-label={`New ${noun}`} onClick={onNew}>
            New
          </Button>
        )}
      </div>
      <ul aria-label={title}>{rows}</ul>
      {isOpen && rows.length === 0 && <p className={styles.none}>{note}</p>}
      {isOpen && <div className={styles.sources}>{children}</div>}
    </section>
  );
}

/** By the key of each invalid graph of the library, a few words on what it breaks. */
function useBrokenConstraints(): ReadonlyMap<number, string | undefined> | undefined {
  const theory = useTheory();
  const workspace = useWorkspace();
  const hosts = useStable(hostsOf(workspace).filter((item) => !isSought(item, workspace)));
  const task = useMemo(() => {
    if (!isConstrained(theory)) return undefined;
    return async (lease: Lease) => {
      const graphs = hosts.map(({ figure }) => figure);
      const broken = await lease.call((worker) => worker.brokenConstraints(theory, graphs));
      return new Map(hosts.map(({ key }, n) => [key, broken[n] && breachNote(broken[n])]));
    };
  }, [theory, hosts]);
  const job = useJob(task);
  useFailureNotice(job, 'The graphs were not checked against the constraints.');
  return task && job.shown;
}
