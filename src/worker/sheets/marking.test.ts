import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generalWorlds, whereDefined } from '@testing/arbitraries';
import { meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { readWorkspace } from '@workspace/file/read';
import { workspaceJson } from '@workspace/file/write';
import { writeAnswers } from '@workspace/answers/answersFile';
import { namedOverlap } from '@workspace/answers/namedOverlap';
import { overlapCounts } from '@workspace/marking/overlaps';
import { SheetMarker } from '@workspace/marking/sheetMarker';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { productOf } from '@testing/products';
import { markFiles } from './marking';

const exercise = { kind: 'rejected', text: '', second: 'A', first: 'B' };
const fileOf = (answer) => writeAnswers({ student: '', answers: [{ lesson: 'W', number: 1, answer }] });

test('an overlap from a copy of the sheet is marked as Compose judges it, with clones and merges too', () => {
  fc.assert(
    fc.property(generalWorlds, (world) =>
      whereDefined(() => {
        const sheet = workspace({ ...world, lessons: [{ title: 'W', exercises: [exercise] }] });
        const copy = readWorkspace(workspaceJson(sheet)).workspace;
        const [second, first] = ['A', 'B'].map((name) => itemNamed(copy, name).figure);
        const pair = productOf({ ...theoryOf(copy), second, first });
        const product = pair.terms();
        fc.pre(product.summary.admissible + product.summary.rejected < 60n);
        often(0.15, 'a rejected overlap', product.summary.rejected > 0n);
        expect(overlapCounts(exercise, sheet, meter)).toMatchObject(product.summary);

        const marker = new SheetMarker(sheet, meter);
        const reasonFor = ({ mapping }) => {
          const file = fileOf({ overlap: namedOverlap(mapping, second, first, copy.directed) });
          return marker.markFile(Buffer.from(file), '').marks[0].reason;
        };
        for (const { sample } of product.rows(0, 4)) expect(reasonFor(sample)).toContain('is admissible');
        for (const rejected of pair.rejected(product.summary.rejected).rows(0, 4))
          expect(reasonFor(rejected)).toContain('cannot follow');
      }),
    ),
    { numRuns: runs(50) },
  );
});

test('a drawing without positions is laid out for the table', async () => {
  const sheet = workspace({ lessons: [{ title: 'W', exercises: [exercise] }] });
  const blob = new Blob([fileOf({ graph: { vertices: [{ id: 'x', type: '' }], edges: [] } })]);
  const { marked } = await markFiles(sheet, [{ path: 'a.json', blob }], meter);
  expect(marked[0].marks[0].answer.graph.vertices[0].at).toBeDefined();
});
