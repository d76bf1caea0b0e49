import { isOrdered, ranksOf } from '@engine/precedence';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { namesUsedIn, scan } from '@engine/algebra/expression/tokens';
import { memoised } from '@engine/memo';
import type { Figure } from '../figure/figure';
import { graphJson, ruleJson, squareJson, typeGraphJson } from '../file/write';
import { precedenceOf } from '../grammar/precedence';
import { NAMING, type Exercise } from '../lesson';
import { definedNames, hamiltonianNames, transitionTexts } from '../notebook/notebook';
import { meaningOfTypeGraph } from '../typing/typeGraph';
import { constraintsOf, findItem, type Item, type Workspace } from '../workspace';
import { findSquare } from '../square';

// Files of answers hold these digests, so no release may compute them differently.

const LENGTH = 12;

const withoutPositions = (key: string, value: unknown) => (key === 'x' || key === 'y' ? undefined : value);

/** A short text that differs for different JSON. Where vertices stand makes no difference. */
export const digestOf = (json: unknown): string =>
  bytesToHex(sha256(utf8ToBytes(JSON.stringify(json, withoutPositions)))).slice(0, LENGTH);

const known = { rule: new WeakMap<Figure, string>(), graph: new WeakMap<Figure, string>() };

export const itemDigest = ({ kind, figure }: Pick<Item, 'kind' | 'figure'>): string =>
  memoised(known[kind], figure, () => digestOf(kind === 'rule' ? ruleJson(figure) : graphJson(figure)));

/** These only say how an exercise is put, and where it is answered. */
const PRESENTATION = new Set(['id', 'text', 'hint', 'show', 'point', 'hide', 'answer']);

/** A digest of all that decides an exercise's answer. Its words do not, nor the names of rules and graphs. */
export function exerciseDigest(exercise: Exercise, sheet: Workspace): string {
  const definitions = definedNames(sheet);
  const hamiltonians = hamiltonianNames(sheet);
  const meanings = new Map<string, string>();

  const meaningOfName = (name: string): string | undefined => {
    const [item, definition] = [findItem(sheet, name), definitions.get(name)];
    if (item) return itemDigest(item);
    const square = findSquare(sheet, name);
    if (square)
      return digestOf(squareJson({ ...square, name: '', description: undefined, rival: undefined }));
    // An answer may be typed with a parameter's name.
    if (sheet.parameters.has(name)) return `${name}=${sheet.parameters.get(name)}`;
    if ((definition ?? hamiltonians.includes(name)) && !meanings.has(name)) {
      // Set first, in case it is defined by itself.
      meanings.set(name, '');
      meanings.set(name, definition ? meaningOf(definition.source) : meaningOfModel(name));
    }
    return meanings.get(name);
  };
  const meaningOfModel = (name: string) =>
    digestOf([
      name,
      transitionTexts(sheet)
        .map(({ rule, rate }) => [rule, rate].map(meaningOf))
        .sort(),
    ]);
  /** A name may end in a raised exponent. */
  const meaningOfToken = (text: string) => {
    const name = namesUsedIn(text).find((candidate) => meaningOfName(candidate) !== undefined);
    return name === undefined ? text : [meaningOfName(name), text.slice(name.length)];
  };
  const meaningOf = (source: string): string =>
    digestOf(scan(source).map(({ text }) => meaningOfToken(text)));

  const meaningOfKey = (key: string, value: unknown) => {
    if (key === 'match') return Object.entries(value ?? {}).sort();
    return NAMING.has(key) ? [value].flat().map(String).map(meaningOf).sort() : value;
  };
  const keys = Object.entries<unknown>(exercise)
    .filter(([key, value]) => value !== undefined && !PRESENTATION.has(key))
    .map(([key, value]) => JSON.stringify([key, meaningOfKey(key, value)]));
  const unusual = [sheet.matches, sheet.parallelEdges].filter(
    (choice) => choice === 'any' || choice === 'merged',
  );
  const constraints = constraintsOf(sheet).map(itemDigest).sort();
  const typeGraph = meaningOfTypeGraph(sheet.typeGraph);
  return digestOf([
    keys.sort(),
    sheet.directed,
    constraints,
    ...unusual,
    ...(typeGraph ? [typeGraphJson(typeGraph)] : []),
    ...ranksIn(exercise, sheet, meaningOf),
  ]);
}

/** Which of an exercise's rules go before which, if any do. The numbers that say so make no difference. */
function ranksIn(exercise: Exercise, { grammar }: Workspace, meaningOf: (name: string) => string): unknown[] {
  if (exercise.kind !== 'states' && exercise.kind !== 'reach') return [];
  const rules = exercise.rules.map((name) => ({ name, ...precedenceOf(grammar, name) }));
  if (!isOrdered(rules)) return [];
  return ranksOf(rules).map((rank) => [
    rules[rank[0]].stops,
    rank.map((rule) => meaningOf(rules[rule].name)).sort(),
  ]);
}
