/** GrGen labels each element `name:Type`, perhaps above lines of attributes. Names that it makes up start with $. */
const LABEL = /^(\$?\w+):(\w+)(?:\n|$)/;

export const GRGEN_LABELS =
  'labels such as "$3:wire" were read as GrGen writes them, as a name and a type. Only the type was kept.';

export const grgenType = (label: string): string => LABEL.exec(label)?.[2] ?? '';

/** Other labels have a colon too, as a transducer's `a:b` does, so all must fit and no name may repeat. */
export function areGrgenLabels(ofVertices: readonly string[], ofEdges: readonly string[]): boolean {
  const labels = [...ofVertices, ...ofEdges].filter(Boolean);
  if (!labels.every((label) => LABEL.test(label))) return false;
  const names = new Set(labels.map((label) => label.slice(0, label.indexOf(':'))));
  const areAllLabelled = ofEdges.length > 0 && labels.length === ofVertices.length + ofEdges.length;
  return names.size === labels.length && (areAllLabelled || labels.some((label) => label.startsWith('$')));
}
