import { X } from 'lucide-react';
import { useState } from 'react';
import type { Finding } from '@worker/explore/explorer';
import { plainName } from '@workspace/text/names';
import { counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { newPattern } from '@state/grammar';
import type { Walk } from '@state/transient/walk';
import { useWorkspace } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Menu, MenuGroup, MenuItem, MenuToggle } from '@ui/controls/Menu';
import { Spinner } from '@ui/controls/Spinner';
import { useEscape } from '@ui/input/useEscape';
import { actingRulesOf, allowedGraphsOf } from '@workspace/workspace';
import styles from './StateSpace.module.css';
import type { Goal, Search } from './useSearch';

export function FindMenu({ walk, onFind }: { walk: Walk; onFind: (goal: Goal) => void }) {
  const [isFromHere, setIsFromHere] = useState(false);
  const from = isFromHere ? walk.position : 0;
  const workspace = useWorkspace();
  const rules = actingRulesOf(workspace);
  const patterns = allowedGraphsOf(workspace).filter((graph) => from > 0 || graph !== walk.start);
  return (
    <Menu trigger="Find">
      <MenuGroup label="The shortest way to">
        <MenuItem onSelect={() => onFind({ from })}>A dead end</MenuItem>
        {patterns.map((pattern) => (
          <MenuItem key={pattern.key} onSelect={() => onFind({ pattern, from })}>
            A state that holds <MathName name={pattern.name} />
          </MenuItem>
        ))}
        <MenuItem onSelect={() => newPattern(walk.start)}>Draw a pattern…</MenuItem>
      </MenuGroup>
      {walk.position > 0 && (
        <MenuGroup label="Search">
          <MenuToggle isOn={isFromHere} onToggle={() => setIsFromHere(!isFromHere)}>
            From the current state
          </MenuToggle>
        </MenuGroup>
      )}
      <MenuGroup label="The shortest way to a match of">
        {rules.map((rule) => (
          <MenuItem key={rule.key} onSelect={() => onFind({ pattern: rule, from })}>
            <MathName name={rule.name} />
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}

/** A search while it runs, and what it has found. */
export function SearchStatus({ search, onDismiss }: { search: Search; onDismiss: () => void }) {
  const { job } = search;
  useEscape(onDismiss);
  if (job.status === 'failed') return <JobStatus job={job} doing="Searching" />;
  return (
    <Row className={styles.search} data-talk="large">
      {job.status === 'working' && <Spinner label="Searching" />}
      <p role="status" aria-label="Search" aria-busy={job.status !== 'done'}>
        {job.status === 'done' && findingInWords(job.value, search)}
        {job.status === 'working' && (
          <Muted>Searching… {job.steps > 0 && `${counted(job.steps, 'state')} so far`}</Muted>
        )}
      </p>
      {job.status === 'working' ? (
        <Button onClick={onDismiss}>Cancel</Button>
      ) : (
        <IconButton icon={X} label="Close the search" shortcut="Escape" onClick={onDismiss} />
      )}
    </Row>
  );
}

function findingInWords(finding: Finding, { pattern, from }: Goal): string {
  const name = pattern && `${pattern.kind === 'rule' ? 'a match of ' : ''}${plainName(pattern.name)}`;
  const origin = from === 0 ? 'the start' : `step ${from}`;
  const isGoal = name ? `holds ${name}` : 'is a dead end';
  if (finding.way?.length === 0)
    return `The ${from === 0 ? 'start graph' : `graph after ${origin}`} ${isGoal} already.`;
  if (finding.way)
    return `The shortest way from ${origin} to ${name ?? 'a dead end'} takes ${counted(finding.way.length, 'step')}.`;
  const { states, cutOffBy } = finding.searched;
  return cutOffBy
    ? `None of the first ${counted(states, 'state')} from ${origin} ${isGoal}. The search was cut off there, so a later one may.`
    : `There is no way: of the ${counted(states, 'state')} that can be reached from ${origin}, none ${isGoal}.`;
}
