import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storyStrip } from '@drawing/story/strip';
import { toSvg } from '@drawing/writers/svg';
import { languageWorlds } from '@testing/languageWorlds';
import { allRows, pairOf, productOf } from '@testing/products';
import { often, runs } from '@testing/properties';
import { toldScene } from '@worker/compose/carriedPatterns';
import { plainText } from '@workspace/text/sentence';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { diagramSteps } from '../composition/captions';
import { compositionStory } from './compositionStory';

const NAMES = { first: 'P', second: 'Q' };
const textOf = ({ sentence }) => plainText(sentence).replaceAll('\u00a0', ' ');

function storyOf(second, first, vertices, edges = [], contents = {}) {
  const [product, match] = [pairOf(second, first, contents), { vertices, edges }];
  const scene = toldScene(product.pairOf(match), match);
  return compositionStory(scene, NAMES, { ...product.translator.theory, constraints: [], ...contents });
}

const SHIP = 'o:Order !i:Item !o>i !?p:Payment !?p>i';
const PAY = 'u:Order j:Item u>j +q:Payment +q>j';

test('a condition is moved over the glued graph, taken back, and simplified', () => {
  const steps = storyOf(SHIP, PAY, [0]).slice(-3);
  expect(steps.map(textOf)).toMatchInlineSnapshot(`
    [
      "Q needs that, for every Item i of u, there is a Payment p of i; it overlaps the graph in between in 8 ways, such as these.",
      "Back through P, 3 stay, 3 are impossible (no edge is older than a new vertex), and 2 are true after P, which leaves: for every further Item i of u, there is a Payment p of i.",
      "Simplified, the composite needs that, for every further Item i of u, there is a Payment p of i.",
    ]
  `);
  expect(steps.slice(0, 2).map(({ graphs }) => graphs.map(({ title }) => title))).toMatchInlineSnapshot(`
    [
      [
        "nothing shared",
        "p = q",
        "i = j, p = q",
        "i = j",
        "i = j, p = q",
      ],
      [
        "stays",
        "impossible",
        "now true",
        "stays",
        "now true",
      ],
    ]
  `);
});

test('sets intersect where they are glued, and a test of one type ends up in its set', () => {
  const told = storyOf("x:Cat|Dog|Fox !x':Fox", 'a:^Cat', [0]).map(textOf);
  expect(told.slice(2)).toMatchInlineSnapshot(`
    [
      "Sets of types intersect: a is “any but Cat” in P and “Cat | Dog | Fox” in Q, which leaves “Dog | Fox”.",
      "Before and after make one rule, which does the work of both.",
      "Q needs that a is not a Fox; it overlaps the graph in between in 1 way.",
      "Back through P, 1 stays, which leaves: a is not a Fox.",
      "Nothing is left of the rules’ patterns, so the composite has none; a test of a type ends up in the element’s set, so a is now “Dog”.",
    ]
  `);
});

const PETS = {
  vertices: [{ type: 'Pet', abstract: true }, ...['Cat', 'Dog'].map((type) => ({ type, extends: ['Pet'] }))],
  edges: [{ type: 'chases', source: 'Dog', target: 'Pet' }],
};

test('a rejected story says which types or conditions are at fault', () => {
  const endings = [
    storyOf('x !?k:Key !?x>k', 'a !l:Key !a>l', [0]),
    storyOf('x !?k:Key !?x>k', '+a', [0]),
    storyOf('x:Cat y:Dog', 'a:* b~a:*', [0, 1]),
    storyOf('x:Pet y:Pet x>y:chases', 'a:Cat', [0, -1], [-1], { typeGraph: PETS }),
  ].map((steps) => textOf(steps.at(-1)));
  expect(endings).toMatchInlineSnapshot(`
    [
      "With this overlap, these contradict each other: P needs that there is no Key l with an edge a → l; but Q needs that there is a Key k with an edge a → k.",
      "With this overlap, one demand can never be met: Q needs that there is a Key k with an edge a → k.",
      "The vertices a and b are copies that P makes of one element, and so have one type, but here they are of type Cat and of type Dog.",
      "The type graph does not allow an edge of type chases from a vertex of type Cat to a vertex of type Pet, which is there with the edge a → y.",
    ]
  `);
});

test('every overlap of rules with sets and nested conditions has a story and a diagram in plain words', () => {
  const property = ({ workspace }, choice) => {
    const theory = theoryOf(workspace);
    const [first, second] = ['A', 'B'].map((name) => itemNamed(workspace, name).figure);
    const product = productOf({ ...theory, second, first });
    const terms = product.terms();
    const overlaps = [
      allRows(terms).map(({ sample }) => sample),
      product.rejected(terms.summary.rejected).rows(0, 8),
    ];
    for (const { mapping } of overlaps.flatMap((list) => list[choice % list.length] ?? [])) {
      const scene = toldScene(product.pairOf(mapping), mapping);
      const steps = compositionStory(scene, NAMES, theory);
      for (const text of [...steps, ...diagramSteps(scene, NAMES, theory)].map(textOf)) {
        expect(text).toMatch(/^[^.]+\.$/);
        expect(text).not.toMatch(/anyOf|anyBut|undefined|\(\)| {2}/);
      }
      expect(steps.at(-1).title === 'Rejected').toBe(!scene.term);
      const viewing = {
        directed: theory.directed,
        colours: new Map(),
        loopsAsLabels: false,
        mirrored: false,
      };
      expect(toSvg(storyStrip(steps, viewing))).not.toMatch(/NaN|Infinity|anyOf|anyBut/);
      often(
        0.2,
        'a condition that is taken back',
        steps.some(({ title }) => title === 'Take it back'),
      );
    }
  };
  fc.assert(fc.property(languageWorlds(), fc.nat(), property), { numRuns: runs(50) });
});
