import { Refusal } from '@engine/refusal';

/** What is wrong with a file, and where: `rules[2] "Cut", output edge "e"`, or a line and column. */
export class FileFault extends Refusal {
  constructor(place: string, problem: string) {
    super(place ? `${place}: ${problem}` : problem);
  }
}

export function lineAndColumn(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (const { 0: lineEnd, index } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = index + lineEnd.length;
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}

const LONGEST_QUOTE = 60;

/** A piece of the user's file, safe and short enough to stand in a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}
