import { Ban, Check, ChevronDown, ChevronRight, Plus } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { missingConstraints, type UsualConstraint } from '@workspace/edits/usualConstraints';
import { allowedGraphsOf, constraintsOf, hostsOf, itemsOf, type Item } from '@workspace/workspace';
import { GenerateButton } from '@parts/generate/GenerateButton';
import { forbid, newConstraint, newItem } from '@state/library';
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
  const { squares = [] } = workspace;
  return (
    <nav aria-label="Library" className={styles.library}>
      <Section
        title="Rules"
        noun="rule"
        rows={rowsOf(itemsOf(workspace, 'rule'))}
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
            <Button look="quiet" icon={Plus} {...leadsTo('New square')}>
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
  readonly onNew: () => void;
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
        {isOpen && (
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

/** By the key of each invalid graph of the library, a constraint that it breaks. */
function useBrokenConstraints(): ReadonlyMap<number, string | undefined> | undefined {
  const theory = useTheory();
  const hosts = useStable(hostsOf(useWorkspace()));
  const task = useMemo(() => {
    if (theory.constraints.length === 0) return undefined;
    return async (lease: Lease) => {
      const graphs = hosts.map(({ figure }) => figure);
      const names = await lease.call((worker) => worker.brokenConstraints(theory, graphs));
      return new Map(hosts.map(({ key }, n) => [key, names[n]]));
    };
  }, [theory, hosts]);
  const job = useJob(task);
  useFailureNotice(job, 'The graphs were not checked against the constraints.');
  return task && job.shown;
}
