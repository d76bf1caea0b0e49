import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { BrowserName, CompatData, Identifier, VersionValue } from '@mdn/browser-compat-data';

/** MDN's tables. `require` reads them as JSON, where an import would go through the config's compiler. */
export const FEATURES = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData;

/** The oldest version of each browser that the page must work in. */
export type Browsers = readonly (readonly [BrowserName, string])[];

/** The browsers that a page of the docs names, so that the promise and its check cannot differ. */
export function browsersNamedIn(path: string | URL): Browsers {
  const named = /Chrome or Edge ([\d.]+), Firefox ([\d.]+), or Safari ([\d.]+)/.exec(
    readFileSync(path, 'utf8'),
  );
  if (!named) throw new Error(`${String(path)} names no browsers.`);
  const [, chrome, firefox, safari] = named;
  return [
    ['chrome', chrome],
    ['edge', chrome],
    ['firefox', firefox],
    ['safari', safari],
  ];
}

const VERSIONS = new Intl.Collator('en', { numeric: true });
const isAtMost = (version: VersionValue | undefined, limit: string) =>
  typeof version === 'string' && VERSIONS.compare(version.replace('≤', ''), limit) <= 0;

/** Those of the browsers that lack a feature, in words. */
export function lacking(
  feature: Identifier | undefined,
  browsers: Browsers,
  takesPrefix = false,
): string | undefined {
  const support = feature?.__compat?.support;
  const without = browsers.filter(([name, version]) => {
    const statements = support?.[name];
    if (!statements) return false;
    return ![statements]
      .flat()
      .some(
        (statement) =>
          isAtMost(statement.version_added, version) &&
          !isAtMost(statement.version_removed, version) &&
          !statement.flags &&
          !statement.alternative_name &&
          (takesPrefix || !statement.prefix),
      );
  });
  return (
    without.map(([name, version]) => `${FEATURES.browsers[name].name} ${version}`).join(', ') || undefined
  );
}

export const UNSUPPORTED = {
  unsupported: '{{feature}} is missing in {{browsers}}, which docs/hosting.md names.',
};
