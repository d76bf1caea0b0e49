import { isName, namesUsedIn } from '@engine/algebra/expression/tokens';
import { spansIn, withSpans } from './spans';

// A text names things in its expressions and its figures. The letters of LaTeX name nothing.

export const namesInExpressions = (text: string): string[] =>
  spansIn(text, 'expression').flatMap(({ content }) => namesUsedIn(content));

export const namesOfFigures = (text: string): string[] =>
  spansIn(text, 'figure')
    .map(({ content }) => content)
    .filter(isName);

export const renameInText = (text: string, inSource: (source: string) => string): string =>
  withSpans(text, ({ kind, source }) =>
    kind === 'expression' || (kind === 'figure' && isName(source)) ? inSource(source) : source,
  );
