import { expect, test } from 'vitest';
import { figure, meter, workspace } from '@testing/notation';
import { theoryOf } from '@workspace/workspace';
import { Application } from './application';
import { conditionFindings } from './conditionFindings';
import { whyNoMatch } from './whyNoMatch';

const spaced = (text) => text.replaceAll('\u00a0', ' ');
const questionOf = (rule, host, contents = {}) => ({
  ...theoryOf(workspace(contents)),
  rule: figure(rule),
  host: figure(host),
});

const flat = (lines) =>
  lines.flatMap(({ verdict, line, words, shown, inner }) => [
    spaced([verdict, line, words, [...shown].join(' ')].join(' / ')),
    ...flat(inner),
  ]);
const linesAt = (question, vertex) =>
  flat(conditionFindings(question, { vertices: [vertex], edges: [] }, meter));

const SHIP = 'o:Order !i:Item !o>i !?p:Payment !?p>i';
const SHOP = '1:Order 2:Order 3:Item 4:Item 5:Item 6:Payment 7:Payment 8:Order 1>3 1>4 2>4 2>5 6>3 7>4';

test('each line of a condition has its witnesses, or its counterexample', () => {
  const question = questionOf(SHIP, SHOP);
  expect([0, 1, 7].map((order) => linesAt(question, order))).toMatchInlineSnapshot(`
    [
      [
        "holds / for every Item i of o / True for i ↦ 3 and i ↦ 4 / v:3 e:e1 v:4 e:e2",
        "holds / there is a Payment p of i / There is p ↦ 6 and p ↦ 7 / v:6 e:e5 v:7 e:e6",
      ],
      [
        "fails / for every Item i of o / Not for i ↦ 5 / v:5 e:e4",
        "fails / there is a Payment p of i / There is none for i ↦ 5 / v:5 e:e4",
      ],
      [
        "holds / for every Item i of o / There is none / ",
        "not asked / there is a Payment p of i /  / ",
      ],
    ]
  `);
  const either = questionOf('o:Order !?i:Item !?o>i !?!p:Payment !?!p>i !??o>o', SHOP);
  expect([0, 1].map((order) => linesAt(either, order))).toMatchInlineSnapshot(`
    [
      [
        "fails / one of these /  / v:3 e:e1 v:4 e:e2 v:1",
        "fails / there is an Item i of o / i ↦ 3 and i ↦ 4 will not do / v:3 e:e1 v:4 e:e2",
        "fails / there is no Payment p of i / But there is p ↦ 6 and p ↦ 7 / v:6 e:e5 v:7 e:e6",
        "fails / there is an edge o → o / There is none / v:1",
      ],
      [
        "holds / one of these /  / v:5 e:e4",
        "holds / there is an Item i of o / There is i ↦ 5 / v:5 e:e4",
        "holds / there is no Payment p of i / There is none for i ↦ 5 / ",
        "fails / there is an edge o → o / There is none / v:2",
      ],
    ]
  `);
});

const PETS = {
  vertices: [
    { type: 'Pet', abstract: true },
    ...['Cat', 'Dog'].map((type) => ({ type, extends: ['Pet'] })),
    { type: 'Pets' },
  ],
  edges: [{ type: 'chases', source: 'Dog', target: 'Pet', out: [0, 1] }],
};

test('what blocks a match, or keeps it from being one, is told in the words of the rule', () => {
  const reasons = [
    questionOf(SHIP, '1:Order 2:Item 1>2'),
    questionOf('a !?k:Key !?a>k', '1'),
    questionOf('a:Pet', '1:Pets', { typeGraph: PETS }),
    questionOf('a:Pet b:Pet', '1:Cat 2:Pets', { typeGraph: PETS }),
    questionOf('a:^Rock', '1:Rock'),
    questionOf('a:Dog +a>a:chases', '1:Dog 2:Cat 1>2:chases', { typeGraph: PETS }),
  ].map((question) => {
    const [blocked] = new Application(question, meter).matches().rows(0, 1);
    return spaced([...whyNoMatch(question, meter).faults, blocked?.note ?? []].flat().join(' / '));
  });
  expect(reasons).toMatchInlineSnapshot(`
    [
      "At o ↦ 1, the rule needs that, for every Item i of o, there is a Payment p of i, which fails for the vertex 2. / Blocked: the condition fails for 2",
      "At a ↦ 1, the rule needs that there is a Key k with an edge a → k, which is not so here. / Blocked: a required pattern is missing",
      "a needs a vertex of type Pet or of a subtype, and 1 is of type Pets.",
      "b needs a vertex of type Pet or of a subtype, and 2 is of type Pets. The rule needs 2 vertices of type Pet or of a subtype, and the graph has only 1: a match never uses a vertex twice.",
      "a needs a vertex of any type but Rock, and 1 is of type Rock.",
      "At a ↦ 1, the result would hold a vertex of type Dog with more than 1 edge of type chases to Pet, which the type graph does not allow. / Blocked by the type graph",
    ]
  `);
});
