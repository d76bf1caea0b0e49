import { expect, test } from 'vitest';
import { ALONE } from '@drawing/pictures/figurePicture';
import { drawRule } from '@drawing/pictures/ruleDrawing';
import { figure, workspace } from '@testing/notation';
import { withoutDisplayText } from '@workspace/figure/display';
import { patternCount } from '@workspace/figure/figure';
import { withGuardsFolded } from '@workspace/figure/patterns';
import { theoryOf } from '@workspace/workspace';
import { productOf } from '@testing/products';
import { withGuardsFound } from './guards';

const theory = theoryOf(workspace({ graphs: { Parallel: 'x>y x>y' }, constraints: ['Parallel'] }));
const [second, first] = ['a@0,0 b@1,0 +a>b !b>a', 'c@0,1 d@1,1 +c>d'].map(figure);
const pair = productOf({ ...theory, second, first });
const apart = pair.composite({ vertices: [-1, -1], edges: [] }).figure;

const guardsIn = (rule) => rule.condition.forbid.filter(({ isGuard }) => isGuard);

test('a term keeps its own pattern and folds its guards, also where their origin is lost', () => {
  expect(guardsIn(apart)).toHaveLength(2);
  expect(patternCount(withGuardsFolded(apart))).toBe(1);
  const plain = withoutDisplayText(apart);
  expect(guardsIn(plain)).toEqual([]);
  expect(guardsIn(withGuardsFound(plain, pair.translator))).toEqual(guardsIn(apart));
});

test('a picture for export has every pattern, each on an input of its own', () => {
  const { sides } = drawRule(apart, { directed: true, colours: new Map() }, false, ALONE);
  const forbidden = sides.map(({ drawing }) => drawing.edges.filter(({ look }) => look === 'forbid').length);
  expect(forbidden).toEqual([0, 0, 1, 1, 1]);
});
