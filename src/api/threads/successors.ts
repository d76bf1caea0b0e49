import { successorsIn, type Grammar, type Successor } from '@engine/analysis/grammar';
import type { Answer } from '@engine/analysis/lookAhead';
import { Meter } from '@engine/meter';

export type { Grammar };

/** Lists of numbers and of text pass between threads much faster than objects do. */
export interface PackedAnswer {
  /** How many successors each state has. */
  readonly counts: readonly number[];
  readonly rules: Int32Array;
  readonly matches: Float64Array;
  readonly keys: readonly string[];
}

/** The work of a thread of an exploration: it finds the successors of the states that it is sent. */
export function successorFinder(grammar: Grammar): (keys: readonly string[]) => PackedAnswer {
  const successors = successorsIn(grammar, new Meter());
  return (keys) => pack(keys.map((key) => successors(key)));
}

function pack(answer: Answer): PackedAnswer {
  const size = answer.reduce((sum, { length }) => sum + length, 0);
  const [rules, matches] = [new Int32Array(size), new Float64Array(size)];
  const keys: string[] = [];
  for (const successors of answer) {
    for (const successor of successors) {
      rules[keys.length] = successor.rule;
      matches[keys.length] = successor.matches;
      keys.push(successor.key);
    }
  }
  return { counts: answer.map(({ length }) => length), rules, matches, keys };
}

export function unpack({ counts, rules, matches, keys }: PackedAnswer): Answer {
  let at = 0;
  return counts.map((count) => {
    const successors: Successor[] = [];
    for (; successors.length < count; at++)
      successors.push({ rule: rules[at], key: keys[at], matches: matches[at] });
    return successors;
  });
}
