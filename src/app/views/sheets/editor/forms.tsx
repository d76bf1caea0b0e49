import type { ReactNode } from 'react';
import type { Exercise } from '@workspace/lesson';
import type { ExerciseOf } from '@workspace/marking/marking';
import { counted, listed } from '@workspace/text/words';
import { ChoiceField, ExpressionField, ItemField, SquareField } from './fields';
import { GrammarFields } from './GrammarFields';
import { MatchField } from './MatchField';
import { matchInWords } from '../conditions';
import type { Picks } from './picks';
import { TermPicker } from './TermPicker';

export type Kind = Exercise['kind'];

/** Every key that a kind has beyond those of all exercises. */
type OwnKeys<K extends Kind> = { [Key in Exclude<keyof ExerciseOf<K>, keyof Exercise>]: ExerciseOf<K>[Key] };

interface Form<K extends Kind> {
  /** What the student does. */
  readonly title: string;
  /** A new exercise is about what the views show. */
  readonly blank: (picks: Picks) => OwnKeys<K>;
  /** The question's words, until the author writes their own. */
  readonly question: (exercise: OwnKeys<K>) => string;
  readonly fields: (exercise: OwnKeys<K>, change: (keys: Partial<OwnKeys<K>>) => void) => ReactNode;
}

interface Pair {
  readonly second: string;
  readonly first: string;
}

const formula = (source: string) => (source.trim() === '' ? '…' : `$${source.trim()}$`);
const productOf = ({ second, first }: Pair) => (second && first ? `${second} * ${first}` : '');
const afterInWords = ({ second, first }: Pair) => `${formula(second)} after ${formula(first)}`;

const rulesInWords = (rules: readonly string[]) => listed(rules.map(formula), Infinity) || '…';

/** The limits on a walk that are offered, beside the one that it has. */
const limitsWith = (within?: number): Record<string, string> => ({
  ...Object.fromEntries(
    [...Array.from({ length: 30 }, (_, n) => n + 1), within ?? 1].map((steps) => [
      steps,
      counted(steps, 'step'),
    ]),
  ),
  '': 'No limit',
});

const pairFields = ({ second, first }: Pair, change: (keys: Partial<Pair>) => void) => (
  <>
    <ItemField label="Acts first" name={first} onChange={(name) => change({ first: name })} />
    <ItemField label="Acts second" name={second} onChange={(name) => change({ second: name })} />
  </>
);

export const FORMS: { readonly [K in Kind]: Form<K> } = {
  result: {
    title: 'Draw the result of a step',
    blank: ({ rule, graph, match }) => ({ rule, graph, match, answer: '' }),
    question: ({ rule, graph, match }) =>
      `Draw what ${formula(rule)} makes of ${formula(graph)} at ${matchInWords(match) || 'a match of your choice'}.`,
    fields: ({ rule, graph, match }, change) => (
      <>
        <ItemField
          label="Apply"
          kind="rule"
          name={rule}
          onChange={(name) => change({ rule: name, match: undefined })}
        />
        <ItemField
          label="To"
          kind="graph"
          name={graph}
          onChange={(name) => change({ graph: name, match: undefined })}
        />
        <MatchField rule={rule} graph={graph} match={match} onChange={(next) => change({ match: next })} />
      </>
    ),
  },
  rule: {
    title: 'Draw a rule',
    blank: ({ graph, otherGraph }) => ({ from: graph, to: otherGraph, notIn: undefined, answer: '' }),
    question: ({ from, to, notIn }) =>
      `Draw a rule that turns ${formula(from)} into ${formula(to)} in one step${notIn ? `, but has no admissible match in ${formula(notIn)}` : ''}.`,
    fields: ({ from, to, notIn = '' }, change) => (
      <>
        <ItemField label="Before" kind="graph" name={from} onChange={(name) => change({ from: name })} />
        <ItemField label="After" kind="graph" name={to} onChange={(name) => change({ to: name })} />
        <ItemField
          label="Not in"
          kind="graph"
          name={notIn}
          none="It may match anywhere"
          onChange={(name) => change({ notIn: name || undefined })}
        />
      </>
    ),
  },
  count: {
    title: 'Count matches, or give a value',
    blank: ({ rule, graph }) => ({ expression: rule && graph && `<| ${rule} |${graph}>` }),
    question: ({ expression }) => {
      const parts = /^<\|\s*([\p{L}\p{N}_]+)\s*\|([\p{L}\p{N}_]+)>$/u.exec(expression.trim());
      if (parts) return `How many admissible matches has ${formula(parts[1])} in ${formula(parts[2])}?`;
      return expression.includes('<|')
        ? `What is ${formula(expression)}?`
        : `What do the coefficients of ${formula(expression)} add up to?`;
    },
    fields: ({ expression }, change) => (
      <ExpressionField
        label="Value of"
        source={expression}
        onChange={(source) => change({ expression: source })}
      />
    ),
  },
  terms: {
    title: 'Count the terms of a sum',
    blank: (picks) => ({ expression: productOf(picks) }),
    question: ({ expression }) => `How many terms has ${formula(expression)}?`,
    fields: ({ expression }, change) => (
      <ExpressionField
        label="Sum"
        source={expression}
        onChange={(source) => change({ expression: source })}
      />
    ),
  },
  coefficient: {
    title: 'Give a coefficient',
    blank: (picks) => ({ expression: productOf(picks), term: '' }),
    question: ({ expression, term }) =>
      `What is the coefficient of ${formula(term)} in ${formula(expression)}?`,
    fields: ({ expression, term }, change) => (
      <>
        <ExpressionField
          label="Sum"
          source={expression}
          onChange={(source) => change({ expression: source })}
        />
        <ExpressionField label="Term" source={term} onChange={(source) => change({ term: source })} />
        <TermPicker sum={expression} onPick={(source) => change({ term: source })} />
      </>
    ),
  },
  overlaps: {
    title: 'Count overlaps',
    blank: ({ second, first }) => ({ second, first, which: undefined }),
    question: ({ which = 'all', ...pair }) =>
      `How many ${which === 'all' ? '' : `${which} `}overlaps are there for ${afterInWords(pair)}?`,
    fields: ({ which = 'all', ...pair }, change) => (
      <>
        {pairFields(pair, change)}
        <ChoiceField
          label="Count"
          value={which}
          options={{ all: 'All overlaps', admissible: 'The admissible ones', rejected: 'The rejected ones' }}
          onChange={(next) => change({ which: next })}
        />
      </>
    ),
  },
  rejected: {
    title: 'Find a rejected overlap',
    blank: ({ second, first }) => ({ second, first }),
    question: (pair) => `Find an overlap for ${afterInWords(pair)} that is not admissible.`,
    fields: pairFields,
  },
  corner: {
    title: 'Draw the missing corner of a square',
    blank: ({ square }) => ({ square, answer: '' }),
    question: ({ square }) => `Draw the missing corner of ${formula(square)}.`,
    fields: ({ square }, change) => (
      <SquareField name={square} onChange={(name) => change({ square: name })} />
    ),
  },
  kinds: {
    title: 'Say which kinds a square is',
    blank: ({ square }) => ({ square }),
    question: ({ square }) => `Which kinds of square is ${formula(square)}?`,
    fields: ({ square }, change) => (
      <SquareField name={square} onChange={(name) => change({ square: name })} />
    ),
  },
  states: {
    title: 'Count states or dead ends',
    blank: ({ start, rules }) => ({ start, rules: [...rules], counting: undefined }),
    question: ({ start, rules, counting = 'states' }) =>
      counting === 'steps'
        ? `How many steps has the state space of ${rulesInWords(rules)} from ${formula(start)}?`
        : `How many ${counting} can ${rulesInWords(rules)} reach from ${formula(start)}?`,
    fields: ({ start, rules, counting = 'states' }, change) => (
      <>
        <GrammarFields start={start} rules={rules} onChange={change} />
        <ChoiceField
          label="Count"
          value={counting}
          options={{ states: 'The states', steps: 'The steps', 'dead ends': 'The dead ends' }}
          onChange={(next) => change({ counting: next })}
        />
      </>
    ),
  },
  reach: {
    title: 'Reach a goal',
    blank: ({ start, rules }) => ({ start, rules: [...rules], goal: undefined, within: undefined }),
    question: ({ start, goal, within }) =>
      `Take steps from ${formula(start)} to ${goal ? `a graph that holds ${formula(goal)}` : 'a dead end'}.${within ? ` Use at most ${counted(within, 'step')}.` : ''}`,
    fields: ({ start, rules, goal = '', within }, change) => (
      <>
        <GrammarFields start={start} rules={rules} onChange={change} />
        <ItemField
          label="Goal"
          kind="graph"
          name={goal}
          none="A dead end"
          onChange={(name) => change({ goal: name || undefined })}
        />
        <ChoiceField
          label="At most"
          value={String(within ?? '')}
          options={limitsWith(within)}
          onChange={(next) => change({ within: Number(next) || undefined })}
        />
      </>
    ),
  },
  conflicts: {
    title: 'Count conflicts or dependencies',
    blank: ({ second, first }) => ({ second, first, relation: undefined }),
    question: ({ first, second, relation }) =>
      `In how many cases does ${formula(first)} ${relation === 'dependencies' ? 'give a match to' : 'take a match from'} ${formula(second)}?`,
    fields: ({ first, second, relation = 'conflicts' }, change) => (
      <>
        <ItemField label="Acts first" kind="rule" name={first} onChange={(name) => change({ first: name })} />
        <ItemField
          label="Is affected"
          kind="rule"
          name={second}
          onChange={(name) => change({ second: name })}
        />
        <ChoiceField
          label="Count"
          value={relation}
          options={{ conflicts: 'The conflicts', dependencies: 'The dependencies' }}
          onChange={(next) => change({ relation: next })}
        />
      </>
    ),
  },
};

/** TypeScript cannot see that an exercise has the keys of its own kind's form. */
export const formOf = (kind: Kind) =>
  FORMS[kind] as unknown as Pick<Form<Kind>, 'title'> & {
    readonly blank: (picks: Picks) => object;
    readonly question: (exercise: Exercise) => string;
    readonly fields: (exercise: Exercise, change: (keys: object) => void) => ReactNode;
  };
