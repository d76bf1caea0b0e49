import type { IModule } from 'dependency-cruiser';

/** The two entries of one folder that an import leads from and to. */
function siblingsOf(file: string, imported: string): string[] {
  const [from, to] = [file.split('/'), imported.split('/')];
  const depth = from.findIndex((name, n) => name !== to[n]);
  return [from, to].map((names) => names.slice(0, depth + 1).join('/'));
}

/**
 * The circles among the entries of any folder. That covers circles of files too, since each passes through two siblings.
 * dependency-cruiser's own rule for folders misses those that pass through a file, or through different subfolders.
 */
export function circlesAmong(modules: readonly IModule[]): string[] {
  /** For each entry and each sibling that it imports from, one such import. */
  const imports = new Map<string, Map<string, string>>();
  for (const { source, dependencies } of modules)
    for (const { resolved } of dependencies) {
      const [from, to] = siblingsOf(source, resolved);
      imports.set(from, (imports.get(from) ?? new Map<string, string>()).set(to, `${source} → ${resolved}`));
    }

  const shortestCircles = [...imports.keys()].flatMap((start) => {
    const ways = new Map<string, string[]>([[start, []]]);
    for (const [last, way] of ways)
      for (const [next, step] of imports.get(last) ?? []) {
        if (next === start) return [...way, step].sort().join('\n  ');
        if (!ways.has(next)) ways.set(next, [...way, step]);
      }
    return [];
  });
  return Array.from(new Set(shortestCircles), (steps) => `circle: These imports close a circle.\n  ${steps}`);
}
