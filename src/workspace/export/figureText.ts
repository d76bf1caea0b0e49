import {
  elementsOf,
  endIdsOf,
  isEdge,
  withFate,
  type Edge,
  type Element,
  type Figure,
  type Vertex,
} from '../figure/figure';
import { isRequirement } from '../figure/patterns';
import { addedBy, narrowingsOf } from '../figure/quantifiers';
import { inputWithPatterns, type Link } from '../figure/sides';
import { anyOf, typeSetOf } from '../typing/typeSets';

/** Quoted unless plain, so that a type can neither pass for notation nor send codes to the terminal. */
const nameText = (name: string) => (/^[\p{L}\p{N}_]+$/u.test(name) ? name : JSON.stringify(name));

/** `Cat`, `{Cat,Dog}`, `*` for any, and `*-{Rock}` for all but some. */
function typeNotation(type: string): string {
  const set = typeSetOf(type);
  if (!set) return nameText(type);
  const names = `{${set.types.map(nameText).join()}}`;
  if (!set.isComplement) return names;
  return set.types.length === 0 ? '*' : `*-${names}`;
}

function typeSuffix({ type, retype }: Element): string {
  if (retype !== undefined) return `:${typeNotation(type)}⇒${typeNotation(retype)}`;
  return type && `:${typeNotation(type)}`;
}

function elementText(element: Vertex | Edge, directed: boolean): string {
  const name = isEdge(element) ? `${element.source}${directed ? '→' : '–'}${element.target}` : element.id;
  return name + typeSuffix(element);
}

const listText = (elements: readonly (Vertex | Edge)[], directed: boolean) =>
  elements.map((element) => elementText(element, directed)).join(' ');

/** A vertex without a type goes without saying where an edge names it. */
export function graphText({ vertices, edges }: Figure, directed: boolean): string {
  const ends = new Set(edges.flatMap(endIdsOf));
  const shown = vertices.filter(({ id, type }) => type !== '' || !ends.has(id));
  return listText([...shown, ...edges], directed) || '∅';
}

/** "forbid c a→c", "require p p→a or q q→a". What holds inside a pattern follows it in brackets. */
function conditionClauses({ condition }: Figure, directed: boolean): string[][] {
  const text = (pattern: Figure) => {
    const { vertices, edges } = addedBy(pattern);
    const tests = narrowingsOf(pattern).map((element) => ({ ...element, type: element.type || anyOf(['']) }));
    const inner = conditionClauses(pattern, directed).map((clause) => clause.join(' '));
    return [
      listText([...vertices, ...edges], directed),
      tests.length > 0 && `with ${listText(tests, directed)}`,
      inner.length > 0 && `(${inner.join('; ')})`,
    ]
      .filter(Boolean)
      .join(' ');
  };
  return condition.forbid.map((pattern) =>
    isRequirement(pattern)
      ? ['require', pattern.condition.forbid.map(text).join(' or ')]
      : ['forbid', text(pattern)],
  );
}

/** A graph that may have a condition. */
export const patternText = (pattern: Figure, directed: boolean): string =>
  [
    graphText(withFate(pattern, 'keep'), directed),
    ...conditionClauses(inputWithPatterns(pattern), directed).map((clause) => clause.join(' ')),
  ].join('; ');

export function ruleText(rule: Figure, directed: boolean): string {
  const links = (link: Link, sign: string) =>
    elementsOf(rule)
      .flatMap((element) =>
        element[link] === undefined || isEdge(element) ? [] : `${element.id}${sign}${element[link]}`,
      )
      .join(' ');
  const clauses = [
    ...(['keep', 'delete', 'create'] as const).map((fate) => [
      fate,
      listText(elementsOf(withFate(rule, fate)), directed),
    ]),
    ['clone', links('copyOf', '=')],
    ['merge', links('mergedInto', '=')],
    ...conditionClauses(inputWithPatterns(rule), directed),
  ];
  return clauses.flatMap(([verb, list]) => (list ? `${verb} ${list}` : [])).join('; ') || 'unit';
}
