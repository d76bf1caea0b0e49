import markdownIt, { type StateInline, type Token } from 'markdown-it';
import { isName } from '@engine/algebra/expression/tokens';
import { SEPARATOR } from './olderText';
import { withSpans, type Span } from './spans';

// A lecturer's text as plain data. No HTML is made of it, so it can bring none into the page.

const TAGS = [
  ...['p', 'blockquote', 'ul', 'ol', 'li', 'h4', 'hr', 'br', 'em', 'strong', 's', 'a'],
  ...['table', 'thead', 'tbody', 'tr', 'th', 'td'],
] as const;

export interface Element {
  readonly kind: 'element';
  readonly tag: (typeof TAGS)[number];
  readonly href?: string;
  readonly start?: number;
  readonly align?: string;
  readonly children: Prose[];
}

interface ShownFigure {
  readonly kind: 'shown';
  readonly name: string;
  readonly caption: Prose[];
}

export type Prose = string | Span | Element | ShownFigure;

const WEB_ADDRESS = /^(https?:\/\/|mailto:)/i;

/** While Markdown is parsed, each span is its number between dollar signs. */
const MASK = /\$(\d+)\$/g;
const MASK_HERE = new RegExp(MASK.source, 'y');
const WHOLE_MASK = new RegExp(`^${MASK.source}$`);

function readMask(state: StateInline, isSilent: boolean): boolean {
  MASK_HERE.lastIndex = state.pos;
  const mask = MASK_HERE.exec(state.src);
  if (!mask) return false;
  if (!isSilent) state.push('span', '', 0).content = mask[1];
  state.pos += mask[0].length;
  return true;
}

function skipSeparator(state: StateInline, isSilent: boolean): boolean {
  if (!state.src.startsWith(SEPARATOR, state.pos)) return false;
  // An empty token keeps the spaces before it from making a line break.
  if (!isSilent) state.push('text', '', 0);
  state.pos += SEPARATOR.length;
  return true;
}

// Code is found with the other spans, and an indented line is only indented.
const parser = markdownIt({ html: false }).disable(['code', 'fence', 'backticks']);
parser.inline.ruler.before('entity', 'span', readMask);
parser.inline.ruler.before('entity', 'separator', skipSeparator);
parser.normalizeLink = (address) => address;
parser.validateLink = (address) => WEB_ADDRESS.test(address) || WHOLE_MASK.test(address);

/** The page's own headings come above those of a text. */
const tagOf = ({ tag }: Token) => (/^h\d$/.test(tag) ? 'h4' : TAGS.find((known) => known === tag));

/** A link within a link would take the click from it. */
const withoutLink = (node: Prose): Prose[] =>
  typeof node !== 'string' && node.kind === 'element' && node.tag === 'a' ? node.children : [node];

function treeOf(tokens: readonly Token[], spans: readonly Span[]): Prose[] {
  const unmasked = (text: unknown) =>
    String(text).replace(MASK, (mask, number: string) => spans.at(Number(number))?.source ?? mask);
  const link = (href: string, children: Prose[]): Prose[] =>
    WEB_ADDRESS.test(href)
      ? [{ kind: 'element', tag: 'a', href, children: children.flatMap(withoutLink) }]
      : children;

  /** A picture from elsewhere would tell its host who reads the sheet, so it is a link at most. */
  const image = (token: Token): Prose[] => {
    const [address, caption] = [unmasked(token.attrGet('src')), treeOf(token.children ?? [], spans)];
    if (isName(address)) return [{ kind: 'shown', name: address, caption }];
    return link(address, caption.length > 0 ? caption : [address]);
  };
  const element = (token: Token, children: Prose[]): Prose[] => {
    if (token.tag === 'a') {
      const href = unmasked(token.attrGet('href'));
      return link(href, token.markup === 'autolink' ? [href.replace(/^mailto:/, '')] : children);
    }
    const [tag, start, style] = [tagOf(token), token.attrGet('start'), token.attrGet('style')];
    if (!tag || token.hidden) return children;
    const align = style && String(style).replace('text-align:', '');
    return [
      {
        kind: 'element',
        tag,
        children,
        ...(start !== null && { start: Number(start) }),
        ...(align && { align }),
      },
    ];
  };
  const leaf = (token: Token): Prose[] => {
    if (token.type === 'inline') return treeOf(token.children ?? [], spans);
    if (token.type === 'image') return image(token);
    if (token.type === 'span') return [spans[Number(token.content)]];
    if (token.type === 'softbreak') return ['\n'];
    return token.tag ? element(token, []) : [token.content];
  };

  const root: Prose[] = [];
  const open: { token: Token; children: Prose[] }[] = [];
  for (const token of tokens) {
    if (token.nesting === 1) {
      open.push({ token, children: [] });
      continue;
    }
    const closed = token.nesting === -1 ? open.pop() : undefined;
    const siblings = open.at(-1)?.children ?? root;
    for (const node of closed ? element(closed.token, closed.children) : leaf(token))
      if (node !== '') siblings.push(node);
  }
  return root;
}

export function proseOf(text: string): Prose[] {
  const spans: Span[] = [];
  const masked = withSpans(text, (span) => `$${spans.push(span) - 1}$`)
    // Only a line feed ends a line, and a line of any kind of space is blank.
    .replace(/\r\n?/g, (end) => (end === '\r' ? ' ' : '\n'))
    .replace(/(?<=\n)[^\S\n]+(?=\n)/g, '');
  return treeOf(parser.parse(masked, {}), spans);
}
