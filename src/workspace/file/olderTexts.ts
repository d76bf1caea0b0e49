import { withTexts, type WrittenLesson } from '../lesson';
import { fromOlderText, toOlderText } from '../prose/olderText';

// A file's version says how its texts are read, so they change with it.

/** It brought Markdown, LaTeX and figures. */
export const MARKDOWN_VERSION = 3;

export const lessonsFrom = (version: unknown, lessons: WrittenLesson[]): WrittenLesson[] =>
  Number(version) < MARKDOWN_VERSION ? lessons.map((lesson) => withTexts(lesson, fromOlderText)) : lessons;

/** `versionOf` has made sure that the version can say them. */
export const lessonsFor = (version: number, lessons: WrittenLesson[]): WrittenLesson[] =>
  version < MARKDOWN_VERSION
    ? lessons.map((lesson) => withTexts(lesson, (text) => toOlderText(text) ?? text))
    : lessons;
