import { decodeHTMLStrict } from 'entities/decode';

/** An id of DOT as Graphviz keeps it: of its escapes, only `\"` and a continued line have been resolved. */
export interface DotText {
  readonly text: string;
  readonly isHtml: boolean;
}

/** A doubled backslash is read as one, which is how Graphviz shows it. */
export const plainText = ({ text, isHtml }: DotText): string =>
  isHtml ? text : text.replaceAll('\\\\', '\\');

export const hasMarkup = ({ text, isHtml }: DotText): boolean => isHtml && text.includes('<');

/** The words that Graphviz draws for a label. `names` says what escapes such as `\N` and `\T` stand for. */
export function labelText({ text, isHtml }: DotText, names: Partial<Record<string, string>>): string {
  if (isHtml) {
    const words = text.replace(/<(?:br|\/td)\b[^<>]*>/gi, ' ').replace(/<[^<>]*>/g, '');
    return decodeHTMLStrict(words.replace(/\s+/g, ' ').trim());
  }
  const escapes: typeof names = { ...names, n: '\n', l: '\n', r: '\n' };
  // Before any other character, a backslash is not drawn.
  return decodeHTMLStrict(text.replace(/\\(.)/g, (_, letter: string) => escapes[letter] ?? letter));
}
