import { expect, test } from 'vitest';
import { zipOf } from '@testing/grammarFiles';
import { read, readFolder, shape, shapeOfText } from '@testing/importing';

const TABLES = {
  'links.csv': 'Source,Target,Label\na,b,eats',
  'things.csv': 'Id,Type,Age\nb,Fly,1\na,Fish,2\nc,Fly,3',
};

test('a table of vertices and one of edges are one typed graph, in a folder or a zip', async () => {
  for (const reading of [await readFolder(TABLES), await read(await zipOf(TABLES), 'pond.zip')])
    expect([shape(reading), reading.warnings]).toEqual([
      shapeOfText('a:Fish b:Fly c:Fly a>b:eats'),
      [expect.stringContaining('"Age"')],
    ]);
});

test('ends that have no row, and files that are no tables, are named', async () => {
  const { warnings } = await readFolder({ ...TABLES, 'links.csv': 'from,to\na,z', 'README.txt': 'Enjoy.' });
  expect(warnings.join()).toMatch(/no row.*"z".*left out: "README.txt"/);
});

test.each([
  [{ 'more.csv': 'id,type\na,Frog' }, 'more.csv: the vertex "a" has had a row'],
  [{ 'more.csv': 'from,to\na,c' }, 'one table of edges'],
  [{ 'links.csv': 'from,to\n,c' }, 'links.csv: line 2'],
])('they are refused with %j', (more, message) =>
  expect(readFolder({ ...TABLES, ...more })).rejects.toThrow(message),
);
