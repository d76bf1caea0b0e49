import {
  elementCount,
  elementsOf,
  isEdge,
  keyOf,
  type Element,
  type Figure,
  type Selection,
} from '../figure/figure';
import { overlaid } from '../figure/patterns';
import { counted, listed } from '../text/words';

const narrowingCount = (figure: Figure) => elementCount(figure) - elementCount(overlaid(figure));

const linkCount = (figure: Figure, link: 'copyOf' | 'mergedInto') =>
  elementsOf(figure).filter((element) => element[link] !== undefined).length;

/** What a change of fate has done besides giving the selection that fate, as a sentence. */
export function sideEffectsOfFate(before: Figure, after: Figure, selection: Selection): string | undefined {
  const now = new Map(elementsOf(after).map((element) => [keyOf(element), element]));
  const changed = (test: (old: Element, next: Element) => boolean) =>
    elementsOf(before).filter((old) => {
      const next = now.get(keyOf(old));
      return next && test(old, next);
    });
  const following = changed((old, next) => !selection.has(keyOf(old)) && old.fate !== next.fate);
  const edges = following.filter(isEdge).length;
  const retypings = changed((old, next) => old.retype !== undefined && next.retype === undefined).length;
  const effects: [count: number, verb: string, noun: string, plural?: string][] = [
    [
      overlaid(before).edges.length - overlaid(after).edges.length,
      'removed',
      'edge that no longer fits',
      'edges that no longer fit',
    ],
    [following.length - edges, 'changed the fate of', 'vertex', 'vertices'],
    [edges, 'changed the fate of', 'edge'],
    [narrowingCount(before) - narrowingCount(after), 'dropped', 'test of a type', 'tests of types'],
    [retypings, 'dropped', 'retyping'],
    [linkCount(before, 'copyOf') - linkCount(after, 'copyOf'), 'dropped', 'cloning'],
    [linkCount(before, 'mergedInto') - linkCount(after, 'mergedInto'), 'dropped', 'merge'],
  ];
  const phrases = effects
    .filter(([count]) => count > 0)
    .map(([count, verb, noun, plural]) => `${verb} ${counted(count, noun, plural)}`);
  return phrases.length > 0 ? `That also ${listed(phrases, phrases.length)}.` : undefined;
}
