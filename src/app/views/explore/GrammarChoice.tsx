import { useState } from 'react';
import { precedenceOf } from '@workspace/grammar/precedence';
import { plainName } from '@workspace/text/names';
import { actingRulesOf, hostsOf, type Item } from '@workspace/workspace';
import { editGrammar, useIsOrdered } from '@state/grammar';
import { useWorkspace } from '@state/workspace';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Menu, MenuItem, MenuSeparator, MenuToggle } from '@ui/controls/Menu';
import { Select } from '@ui/controls/Select';
import styles from './Explore.module.css';
import { Priorities } from './Priorities';

/** Chooses the start graph and the rules that act on it. */
export function GrammarChoice({ start, rules }: { start?: Item; rules: readonly Item[] }) {
  const workspace = useWorkspace();
  const graphs = hostsOf(workspace);
  const all = actingRulesOf(workspace);
  const isOrdered = useIsOrdered();
  const [isRanking, setIsRanking] = useState(false);
  const noteOn = ({ name }: Item) => {
    const { priority, stops } = precedenceOf(workspace.grammar, name);
    return stops ? 'stops a state' : priority === 0 ? undefined : `priority ${priority}`;
  };
  const toggle = (toggled: Item) => {
    const chosen = all.filter((rule) => rules.includes(rule) !== (rule === toggled));
    // A grammar that names no rules also takes those that are drawn later.
    editGrammar({ rules: chosen.length === all.length ? undefined : chosen.map(({ name }) => name) });
  };
  return (
    <>
      {start && (
        <>
          <Muted className={styles.word}>Start from</Muted>
          <Select
            label="Start graph"
            value={start.name}
            options={graphs.map(({ name }) => [name, plainName(name)])}
            onChange={(name) => editGrammar({ start: name })}
          >
            <MathName name={start.name} />
          </Select>
        </>
      )}
      <Muted className={styles.word}>{start ? 'with' : 'Explore'}</Muted>
      <Menu
        trigger={choiceInWords(rules.length, all.length) + (isOrdered ? ', by priority' : '')}
        align="start"
      >
        {all.map((rule) => (
          <MenuToggle
            key={rule.key}
            isOn={rules.includes(rule)}
            note={noteOn(rule)}
            onToggle={() => toggle(rule)}
          >
            <MathName name={rule.name} />
          </MenuToggle>
        ))}
        {(all.length > 1 || isOrdered) && (
          <>
            <MenuSeparator />
            <MenuItem onSelect={() => setIsRanking(true)}>Priorities…</MenuItem>
          </>
        )}
      </Menu>
      {isRanking && <Priorities rules={all} onClose={() => setIsRanking(false)} />}
    </>
  );
}

function choiceInWords(chosen: number, all: number): string {
  if (chosen === 0) return 'no rule';
  if (chosen < all) return `${chosen} of ${all} rules`;
  return all === 1 ? 'the one rule' : all === 2 ? 'both rules' : `all ${all} rules`;
}
