import { sidePanel, type Bracket, type Move, type StoryPicture, type StoryStep } from '@drawing/story/story';
import type { Bracketing, Triple } from '@engine/rewriting/associativity';
import type { TripleScene } from '@worker/compose/tripleScene';
import { isEmpty, joined, outside, type Figure } from '@workspace/figure/figure';
import { plainName } from '@workspace/text/names';
import { mention, plainText, sentence, type Sentence } from '@workspace/text/sentence';

type Place = keyof Triple;

const PLACES = ['first', 'second', 'third'] as const;
const GRAPHS = ['before', 'after one', 'after two', 'after all'];
const SIDES = ['input', 'output'] as const;

/** The two rules in the brackets, in the order in which they act, and the remaining one. */
const GROUPS: Record<Bracketing, { inside: [Place, Place]; rest: Place }> = {
  left: { inside: ['second', 'third'], rest: 'first' },
  right: { inside: ['first', 'second'], rest: 'third' },
};

/** The product inside the brackets, and the whole. */
export function formulasOf(
  names: Triple<string>,
  bracketing: Bracketing,
): Record<'inner' | 'whole', Sentence> {
  const { inside, rest } = GROUPS[bracketing];
  const [earlier, later, other] = [...inside, rest].map((place) => ({ name: names[place] }));
  const inner = sentence`${later} ⊙ ${earlier}`;
  return {
    inner,
    whole: bracketing === 'left' ? sentence`(${inner}) ⊙ ${other}` : sentence`${other} ⊙ (${inner})`,
  };
}

/** One gluing of three rules, bracketed in one way and then in the other. */
export function bracketStory(
  scene: TripleScene,
  names: Triple<string>,
  opening: Bracketing,
  directed: boolean,
): StoryStep[] {
  const rules = PLACES.map((id): StoryPicture => ({
    id,
    kind: 'rule',
    title: plainName(names[id]),
    figure: scene.rules[id],
  }));
  const graphs = scene.graphs.map((figure, n): StoryPicture => ({
    id: GRAPHS[n],
    kind: 'graph',
    title: GRAPHS[n],
    figure,
  }));
  const common = { rules, graphs, arrows: rules.map(({ title }) => title), lit: [] };
  const sharing = (shared: Figure) => sentence`${mention('match', shared, directed)}`;

  const bracketing = (side: Bracketing, isLast: boolean): StoryStep[] => {
    const { inside, rest } = GROUPS[side];
    const { composite, inner, outer } = scene.bracketings[side];
    const formulas = formulasOf(names, side);
    const start = PLACES.indexOf(inside[0]);
    const innerBracket: Bracket = {
      from: GRAPHS[start],
      to: GRAPHS[start + 2],
      text: plainText(formulas.inner),
    };
    const whole: Bracket = { from: GRAPHS[0], to: GRAPHS[3], text: plainText(formulas.whole) };
    const other = isLast ? scene.otherTerm : undefined;
    const ending = !isLast
      ? 'the term'
      : other === 'none'
        ? 'no term: these brackets show that the condition can never hold, so the term never acts'
        : other
          ? 'a term that acts alike, and differs only in how its condition is put'
          : 'the same term again';
    return [
      {
        ...common,
        title: isLast ? 'The other brackets' : 'Brackets',
        sentence: sentence`The ${side === 'left' ? 'last' : 'first'} two rules share ${sharing(inner)}, and become one.`,
        rules: rules.toSpliced(start, 2, {
          id: side,
          kind: 'rule',
          title: innerBracket.text,
          figure: composite,
        }),
        lit: [GRAPHS[start + 1]],
        moves: inside.flatMap((place) =>
          SIDES.map((own): Move => ({ from: sidePanel(place, own), to: sidePanel(side, own) })),
        ),
        brackets: [innerBracket],
      },
      {
        ...common,
        title: 'The whole',
        sentence: sentence`That rule shares ${sharing(outer)} with the ${rest}, which gives ${ending}.`,
        rules: [
          {
            id: 'term',
            kind: 'rule',
            title: whole.text,
            figure: other === 'none' ? undefined : (other ?? scene.term),
          },
        ],
        lit: [GRAPHS[2 - start]],
        moves: [side, rest].flatMap((from) =>
          SIDES.map((own): Move => ({
            from: sidePanel(from, own),
            to: sidePanel('term', own),
            pairs: other ? undefined : scene.toTerm[own],
          })),
        ),
        brackets: [innerBracket, whole],
      },
    ];
  };

  const { inner, outer } = scene.bracketings[opening];
  const shared = joined(inner, outside(outer, inner));
  return [
    {
      ...common,
      title: 'One gluing',
      sentence: isEmpty(shared)
        ? ['The three rules act in a row, and share nothing.']
        : sentence`The three rules act in a row, glued at ${sharing(shared)}.`,
      lit: [GRAPHS[1], GRAPHS[2], ...PLACES.flatMap((place) => SIDES.map((side) => sidePanel(place, side)))],
      moves: PLACES.flatMap((place, n) =>
        SIDES.map((side, later) => ({ from: sidePanel(place, side), to: GRAPHS[n + later] })),
      ),
    },
    ...bracketing(opening, false),
    { ...common, title: 'Again', sentence: ['The brackets come off, and the gluing stays as it is.'] },
    ...bracketing(opening === 'left' ? 'right' : 'left', true),
  ];
}
