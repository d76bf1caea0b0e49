import { filterElements, keyOf, keysOf, type ElementKey, type Figure } from '@workspace/figure/figure';
import type { Highlight } from '@workspace/figure/highlights';
import type { Finding } from '@workspace/squares/findings';
import { cornerOf, type Arrow, type Construction, type Corner, type Square } from '@workspace/square';
import { named, sizeInWords } from '@workspace/text/words';

/** The missing corner, as it stands after a step of its construction. */
export interface ConstructionStep extends Finding {
  readonly title: string;
  readonly figure: Figure;
  readonly highlight: Highlight;
}

/** Reads a square whose images are all chosen. */
class Reader {
  constructor(private readonly square: Square) {}

  corner = (corner: Corner) => cornerOf(this.square, corner);
  keys = (corner: Corner) => [...keysOf(this.corner(corner))];
  images = (arrow: Arrow, keys: readonly ElementKey[]) =>
    keys.flatMap((key) => this.square.arrows[arrow]?.get(key) ?? []);

  preimages(arrow: Arrow, keys: readonly ElementKey[]): ElementKey[] {
    const wanted = new Set(keys);
    return [...(this.square.arrows[arrow] ?? [])].flatMap(([key, image]) => (wanted.has(image) ? key : []));
  }

  part(corner: Corner, keys: readonly ElementKey[]): Figure {
    const wanted = new Set(keys);
    return filterElements(this.corner(corner), (element) => wanted.has(keyOf(element)));
  }

  words = (corner: Corner, keys: readonly ElementKey[]) => named(this.part(corner, keys), true);
}

const less = (keys: readonly ElementKey[], ...others: (readonly ElementKey[])[]) => {
  const taken = new Set(others.flat());
  return [...new Set(keys)].filter((key) => !taken.has(key));
};

export function constructionSteps(whole: Square, find: Construction): ConstructionStep[] {
  const square = new Reader(whole);
  const [corner, steps] =
    find === 'pushout'
      ? (['D', pushoutSteps(square)] as const)
      : find === 'pullback'
        ? (['A', pullbackSteps(square)] as const)
        : (['C', complementSteps(square, find)] as const);
  const figure = square.corner(corner);
  return [
    ...steps,
    { title: 'Result', text: `${corner} has ${sizeInWords(figure)}.`, lit: {}, figure, highlight: 'match' },
  ];
}

function pushoutSteps(square: Reader): ConstructionStep[] {
  const A = square.keys('A');
  const shared = { B: square.images('AB', A), C: square.images('AC', A) };
  const glued = less(square.images('BD', shared.B));
  const text =
    A.length === 0
      ? 'A is empty, so B and C share nothing.'
      : `What A sends to B and to C becomes one: ${square.words('D', glued)}.`;
  const steps: ConstructionStep[] = [
    {
      title: 'Glue',
      text,
      lit: { A, ...shared, D: glued },
      figure: square.part('D', glued),
      highlight: 'match',
    },
  ];
  let soFar = glued;
  for (const corner of ['B', 'C'] as const) {
    const rest = less(square.keys(corner), shared[corner]);
    const added = square.images(`${corner}D`, rest);
    soFar = [...soFar, ...added];
    if (rest.length > 0)
      steps.push({
        title: `Add ${corner}`,
        text: `The rest of ${corner} is added as it is: ${square.words(corner, rest)}.`,
        lit: { [corner]: rest, D: added },
        figure: square.part('D', soFar),
        highlight: 'create',
      });
  }
  return steps;
}

function pullbackSteps(square: Reader): ConstructionStep[] {
  const { vertices, edges } = square.corner('A');
  const step = (noun: string, keys: ElementKey[], figure: Figure): ConstructionStep => {
    const [B, C] = [square.images('AB', keys), square.images('AC', keys)];
    const found = keys.length === 0 ? 'There is no such pair' : `That gives ${square.words('A', keys)}`;
    return {
      title: `Pair ${noun}`,
      text: `The ${noun} of A are the pairs, one from B and one from C, that meet in D. ${found}.`,
      lit: { A: keys, B, C, D: square.images('BD', B) },
      figure,
      highlight: 'match',
    };
  };
  const whole = square.corner('A');
  return [
    step('vertices', vertices.map(keyOf), { ...whole, edges: [] }),
    step('edges', edges.map(keyOf), whole),
  ];
}

function complementSteps(square: Reader, find: Construction): ConstructionStep[] {
  const [D, B] = [square.keys('D'), square.keys('B')];
  const matched = square.images('BD', B);
  const removed = less(B, square.images('AB', square.keys('A')));
  const deleted = less(square.images('BD', removed));
  const dangling = less(D, square.images('CD', square.keys('C')), deleted);
  const copies = less(square.keys('C'), D);
  const originals = less(square.images('CD', copies));
  const steps: (ConstructionStep | false)[] = [
    {
      title: 'Start',
      text: 'C starts as D, in which B is found.',
      lit: { B, D: matched, C: matched },
      figure: square.corner('D'),
      highlight: 'match',
    },
    deleted.length > 0 && {
      title: 'Delete',
      text: `What B has beyond A goes: ${square.words('D', deleted)}.`,
      lit: { B: removed, D: deleted, C: deleted },
      figure: square.corner('D'),
      highlight: 'delete',
    },
    dangling.length > 0 && {
      title: 'Silent deletion',
      text: `What has lost an end goes too: ${square.words('D', dangling)}.`,
      lit: { D: dangling, C: dangling },
      figure: square.corner('D'),
      highlight: 'silent',
    },
    copies.length > 0 && {
      title: 'Divide',
      text: `What A has several times gets copies: ${square.words('C', copies)}. ${find === 'pushoutComplement' ? 'Any other edge goes to one of them.' : 'Any other edge goes to all of them.'}`,
      lit: {
        A: square.preimages('AC', square.preimages('CD', originals)),
        C: square.preimages('CD', originals),
        D: originals,
      },
      figure: square.corner('C'),
      highlight: 'change',
    },
  ];
  return steps.filter((step) => step !== false);
}
