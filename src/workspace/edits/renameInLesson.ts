import { NAMING, withTexts, type Lesson } from '../lesson';
import { renameInText } from '../prose/names';

export function renameInLesson(lesson: Lesson, inSource: (source: string) => string): Lesson {
  const renamed = (key: string, value: unknown): unknown => {
    if (!NAMING.has(key)) return value;
    if (Array.isArray(value)) return value.map((name) => renamed(key, name));
    return typeof value === 'string' ? inSource(value) : value;
  };
  return withTexts(JSON.parse(JSON.stringify(lesson, renamed)) as Lesson, (text) =>
    renameInText(text, inSource),
  );
}
