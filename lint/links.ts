import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import MarkdownIt from 'markdown-it';

const tokensOf = (path: string) => MarkdownIt().parse(readFileSync(path, 'utf8'), {});

/** As GitHub makes it. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

const anchorsIn = (path: string) =>
  tokensOf(path).flatMap(({ type }, index, tokens) =>
    type === 'heading_open' ? anchorOf(tokens[index + 1].content) : [],
  );

const localLinksIn = (path: string) =>
  tokensOf(path)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .map((link) => decodeURI(String(link)))
    .filter((link) => !URL.canParse(link));

function resolves(link: string, page: string): boolean {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(page), file) : page;
  return existsSync(target) && (!anchor || anchorsIn(target).includes(anchor));
}

/** The links and pictures of Markdown pages that lead to no file, or to no heading in it. */
export const linkFaults = (pages: readonly string[]): string[] =>
  pages.flatMap((page) =>
    localLinksIn(page)
      .filter((link) => !resolves(link, page))
      .map((link) => `${page}: ${link} leads nowhere.`),
  );
