import { isEdge, withFate, type Edge, type Element, type Figure, type Vertex } from '../workspace/figure';

/** Quoted unless plain, so that a type can neither pass for notation nor send codes to the terminal. */
const typeText = (type: string) => (/^[\p{L}\p{N}_]+$/u.test(type) ? type : JSON.stringify(type));

function typeSuffix({ type, retype }: Element): string {
  if (retype !== undefined) return `:${typeText(type)}⇒${typeText(retype)}`;
  return type && `:${typeText(type)}`;
}

function elementText(element: Vertex | Edge, directed: boolean): string {
  const name = isEdge(element) ? `${element.source}${directed ? '→' : '–'}${element.target}` : element.id;
  return name + typeSuffix(element);
}

const listText = (elements: readonly (Vertex | Edge)[], directed: boolean) =>
  elements.map((element) => elementText(element, directed)).join(' ');

/** A vertex without a type goes without saying where an edge names it. */
export function graphText({ vertices, edges }: Figure, directed: boolean): string {
  const ends = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const shown = vertices.filter(({ id, type }) => type !== '' || !ends.has(id));
  return listText([...shown, ...edges], directed) || '∅';
}

export function ruleText(rule: Figure, directed: boolean): string {
  const clauses = (['keep', 'delete', 'create'] as const).flatMap((fate) => {
    const { vertices, edges } = withFate(rule, fate);
    const list = listText([...vertices, ...edges], directed);
    return list ? [`${fate} ${list}`] : [];
  });
  return clauses.join('; ') || 'unit';
}
