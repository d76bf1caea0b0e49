import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generalWorlds, whereDefined } from '@testing/arbitraries';
import { calculator, meter, workspace } from '@testing/notation';
import { allRows, composeQuestions, productOf } from '@testing/products';
import { often, runs } from '@testing/properties';
import { mappingOf } from '@workspace/answers/namedOverlap';
import { asJson } from '@workspace/export/valueJson';
import { sideOf } from '@workspace/figure/sides';
import { workspaceJsonSchema } from '@workspace/file/jsonSchema';
import { graphJson, ruleJson, writeWorkspace } from '@workspace/file/write';
import { Calculator } from '@workspace/notebook/calculator';
import { sumJsonSchema } from '@workspace/sums/jsonSchema';
import { readSum } from '@workspace/sums/readSum';
import { EMPTY_WORKSPACE, theoryOf } from '@workspace/workspace';
import { Application } from '../apply/application';
import { RuleTriple } from '../compose/ruleTriple';
import { listingStore } from '../listings/listingStore';
import { evaluateLine } from './notebook';
import { sumFile } from './sumFile';

const [isSumFile, isWorkspaceFile] = [sumJsonSchema(), workspaceJsonSchema()].map((schema) =>
  new Ajv().compile(schema),
);

function printed(contents, source) {
  const inner = new Calculator(contents, meter);
  return JSON.parse([...asJson(inner.evaluate(inner.check(source)), inner, false)].join(''));
}

const placesOf = (vertices) => [...new Set(vertices.map(({ id, x, y }) => `${id}@${x},${y}`))].sort().join();
const placesInTerm = ({ graph, rule }) =>
  placesOf(graph?.vertices ?? [...rule.input.vertices, ...rule.output.vertices]);
const placesIn = (figure) => placesInTerm({ rule: ruleJson(figure) });

/** Exports a sum, and checks that the file is valid, and opens as that sum with the same pictures. */
async function exported(blob, { workspace: made, source }) {
  const text = await blob.text();
  const file = JSON.parse(text);
  expect(isSumFile(file) || isSumFile.errors).toBe(true);
  const { workspace: opened, warnings } = readSum(JSON.parse(text), 'File', Infinity);
  expect(warnings).toEqual([]);
  expect(isWorkspaceFile(JSON.parse(writeWorkspace(opened))) || isWorkspaceFile.errors).toBe(true);
  const expected = printed(made, source);
  expect(printed(opened, 'Sum')).toEqual(expected);
  expect(printed(opened, file.expression)).toEqual(expected);
  if (file.terms.length > 0) {
    const shown = await lineTerms({ workspace: opened, source: 'Sum' });
    expect(shown.map(({ figure }) => placesIn(figure)).sort()).toEqual(file.terms.map(placesInTerm).sort());
  }
  return file;
}

const roundTrip = (question) => exported(sumFile(question, meter), question);

/** The result of some work, unless the case is to be skipped. */
function ifDefined(work) {
  let result;
  whereDefined(() => (result = work()));
  return result;
}

const asData = (json) => JSON.parse(JSON.stringify(json));
const rulesOf = (terms) => terms.map(({ figure }) => asData(ruleJson(figure)));

async function lineTerms(question) {
  const { id, count, pageSize } = evaluateLine(question, meter).sum;
  const pages = Array.from({ length: Math.ceil(count / pageSize) }, (_, page) => listingStore.page(id, page));
  return (await Promise.all(pages)).flat();
}

test('a product comes back as the same sum, with the terms and overlaps that Compose and Algebra show', () =>
  fc.assert(
    fc.asyncProperty(composeQuestions, async (product) => {
      const { directed, semantics, constraints, second, first } = product;
      const pair = productOf(product);
      const listing = ifDefined(() => pair.terms());
      fc.pre(listing.summary.admissible < 120n);
      const factors = [
        { kind: 'rule', name: 'p', figure: second },
        { kind: 'rule', name: 'X', figure: first },
      ];
      const line = {
        source: 'p * X',
        workspace: { ...EMPTY_WORKSPACE, directed, semantics, items: [...factors, ...constraints] },
      };
      const file = await roundTrip({ ...line, shownAs: { product } });
      const shown = allRows(listing);
      often(0.05, 'several terms', shown.length > 1);
      expect(file.terms.map(({ rule }) => rule)).toEqual(rulesOf(shown));
      expect(rulesOf(await lineTerms(line))).toEqual(rulesOf(shown));
      expect(JSON.parse(await sumFile(line, meter).text())).toEqual(file);

      file.terms.forEach(({ coefficient, overlaps }, index) => {
        expect(String(overlaps.reduce((total, { count }) => total + Number(count), 0))).toBe(coefficient);
        for (const overlap of overlaps) {
          const mapping = mappingOf(overlap, sideOf(second, 'input'), sideOf(first, 'output'));
          const admitted = pair.pairs[0]
            .candidatesAt(mapping)
            .filter((match) => pair.pairs[0].composites.admits(match));
          expect(admitted.map((match) => pair.keyOf(pair.composite(match).figure))).toContain(
            shown[index].key,
          );
        }
      });
    }),
    { numRuns: runs(35) },
  ));

test('the results of a rule come back as the same state, drawn as in Apply', () =>
  fc.assert(
    fc.asyncProperty(generalWorlds, async (world) => {
      const made = workspace(world);
      const results = { ...theoryOf(made), rule: world.rules.A, host: world.graphs.X };
      const file = await roundTrip({ workspace: made, source: 'A |X>', shownAs: { results } });
      const shown = allRows(new Application(results, meter).results());
      often(0.3, 'a result', shown.length > 0);
      expect(file.terms.map(({ graph }) => graph)).toEqual(
        shown.map(({ figure }) => asData(graphJson(figure))),
      );
    }),
    { numRuns: runs(40) },
  ));

const WORLD = {
  rules: { Link: 'a@0,0 b@1,0 +a>b', Cut: 'a:A b -a>b', T_1: '-a@0,0' },
  graphs: { G_1: 'a b a>b', Double: 'a>b a>b' },
  constraints: ['Double'],
  parameters: { mu: 0.5, nu: 2 },
  definitions: { H: 'mu * Link - (nu + 1/3) * T_1' },
};

test.each([
  'H^2',
  '-H - 2',
  '(1 - mu) * [T_1, Link] + obs(G_1) * Cut',
  'H^2 |G_1>',
  'Link - Link',
  'Link |G_1> - Link |G_1>',
])('the line %s comes back', async (source) => {
  const file = await roundTrip({ workspace: workspace(WORLD), source });
  expect(file.parameters).toEqual(WORLD.parameters);
});

test('a product of three has the same terms in Compose, in Algebra and in its file', async () => {
  const made = workspace(WORLD);
  const [link, , remove] = made.items.filter(({ kind }) => kind === 'rule').map(({ figure }) => figure);
  const triple = { ...theoryOf(made), third: remove, second: link, first: link };
  const shown = rulesOf(allRows(new RuleTriple(triple, meter).product('left')));
  const line = { workspace: made, source: 'T_1 * (Link * Link)' };
  const file = await roundTrip({ ...line, shownAs: { triple } });
  expect(file.terms.map(({ rule }) => rule)).toEqual(shown);
  for (const source of [line.source, 'T_1 * Link^2'])
    expect(rulesOf(await lineTerms({ ...line, source }))).toEqual(expect.arrayContaining(shown));
});

test('a commutator has the pictures of its two products', async () => {
  const line = async (source) => rulesOf(await lineTerms({ workspace: workspace(WORLD), source }));
  expect(calculator(WORLD)('[T_1, Link]').sum.size).toBeGreaterThan(0);
  expect([...(await line('T_1 * Link')), ...(await line('Link * T_1'))]).toEqual(
    expect.arrayContaining(await line('[T_1, Link]')),
  );
});
