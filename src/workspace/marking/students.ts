import { originsOf } from '../answers/origins';
import { quoted } from '../file/fileFault';
import type { MarkedFile } from './sheetMarker';

/** Counts how often each key occurs. */
function tally(keys: readonly (string | undefined)[]): (key: string | undefined) => number {
  const counts = new Map<string | undefined, number>();
  for (const key of keys) if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (key) => counts.get(key) ?? 0;
}

const loosely = (name: string) => name.normalize().toLowerCase();

/**
 * Names those who gave no name by what sets their path apart, and warns of files that may be from one student.
 * Only the lecturer knows whether they are, so each keeps its row.
 */
export function withStudentsToldApart(files: readonly MarkedFile[]): MarkedFile[] {
  const origins = originsOf(files.map(({ fileName }) => fileName));
  const ofStudent = tally(files.map(({ student }) => loosely(student)));
  const ofPath = tally(files.map(({ fileName }) => fileName));
  const ofFolder = tally(files.map(({ fileName }) => origins.get(fileName)?.folder));
  const ofName = tally([...origins.values()].map(({ name }) => name));

  return files.map((file) => {
    const { student, fileName, warnings } = file;
    const { name = fileName, folder } = origins.get(fileName) ?? {};
    const repeats = [
      [ofStudent(loosely(student)), `from ${quoted(student)}`],
      [ofPath(fileName), `named ${quoted(fileName)}`],
      [ofFolder(folder), `from the folder ${quoted(folder?.split('/').at(-2) ?? '')}`],
    ] as const;
    const repeat = repeats.find(([count]) => count > 1);
    return {
      ...file,
      student: student === fileName && ofName(name) === 1 ? name : student,
      warnings: repeat
        ? [`${repeat[0]} files are ${repeat[1]}. Each has its own row.`, ...warnings]
        : warnings,
    };
  });
}
