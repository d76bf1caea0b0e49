import katex from 'katex';
import 'katex/dist/katex.min.css';
import { Refusal } from '@engine/refusal';
import type { Span } from '@workspace/prose/spans';

export type Typesetting = { readonly html: string; readonly fault?: undefined } | { readonly fault: string };

/** In ems: no rule or space of a formula is to cover the page. */
const LARGEST_SIZE = 20;

/** Links, pictures and HTML are faults here, where KaTeX would only draw them in red. */
function refuse({ command }: { command: string }): never {
  throw new Refusal(`${command} is not available here`);
}

export function typeset({ content, isBlock }: Span): Typesetting {
  try {
    const options = { displayMode: isBlock, maxSize: LARGEST_SIZE, strict: false, trust: refuse };
    return { html: katex.renderToString(content, options) };
  } catch (error) {
    if (error instanceof katex.ParseError) return { fault: error.rawMessage };
    if (error instanceof Refusal) return { fault: error.message };
    // Braces within braces can overflow the stack.
    return { fault: 'It is too involved' };
  }
}
