const START = /^\s*(?:strict\s+)?(?:di)?graph\b/i;
/** Comments and other quoted text are matched too, so that a `charset` inside them is passed over. */
const CHARSET =
  /(?:\bcharset|"charset")\s*=\s*"?([\w-]+)"?|"[^"\\]*(?:\\[^][^"\\]*)*"?|\/\*[^]*?(?:\*\/|$)|\/\/.*|#.*/g;
/** Graphviz's spellings that are not those of the web. */
const WEB_NAMES: Partial<Record<string, string>> = { 'latin-1': 'latin1', 'big-5': 'big5' };

/** What `charset` says, if this is the start of a DOT file. */
export function dotCharset(head: string): string | undefined {
  if (!START.test(head.replace(CHARSET, ' '))) return undefined;
  const charset = [...head.matchAll(CHARSET)].findLast(([, name]) => name)?.[1].toLowerCase();
  return charset && (WEB_NAMES[charset] ?? charset);
}
