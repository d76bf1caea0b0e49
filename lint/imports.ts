import { resolve } from 'node:path';
import { cruise, type ICruiseResult, type IModule } from 'dependency-cruiser';
import { circlesAmong } from './circles';
import { BANS, MATHEMATICS } from './layers';

/** All that is wrong with the imports under `src` of the working folder. Those of types count, and those of tests do not. */
export async function importFaults(): Promise<string[]> {
  const { output } = await cruise(
    ['src'],
    {
      validate: true,
      ruleSet: { forbidden: BANS },
      exclude: '\\.test(-d)?\\.ts$|^src/testing/',
      tsConfig: { fileName: resolve('tsconfig.json') },
      doNotFollow: 'node_modules',
      tsPreCompilationDeps: true,
      skipAnalysisNotInRules: true,
    },
    {
      exportsFields: ['exports'],
      conditionNames: ['import', 'types', 'default'],
      mainFields: ['module', 'main'],
    },
  );
  const { modules, summary } = output as ICruiseResult;
  const reasonFor = (name: string) => BANS.find((ban) => ban.name === name)?.comment;
  return [
    ...summary.violations.map(
      ({ rule, from, to }) => `${rule.name}: ${reasonFor(rule.name)}\n  ${from} → ${to}`,
    ),
    ...mathematicsOnPage(modules),
    ...circlesAmong(modules),
  ];
}

/** The imports that bring the mathematics into the page, however indirectly. A rule on what is `reachable` would follow types too. */
function mathematicsOnPage(modules: readonly IModule[]): string[] {
  const importsOf = new Map(modules.map(({ source, dependencies }) => [source, dependencies]));
  const ways = new Map(
    modules.filter(({ source }) => source.startsWith('src/app/')).map(({ source }) => [source, source]),
  );
  const faults: string[] = [];
  for (const [source, way] of ways)
    for (const { resolved, dependencyTypes } of importsOf.get(source) ?? []) {
      if (dependencyTypes.includes('type-only') || ways.has(resolved)) continue;
      if (MATHEMATICS.some((path) => path.test(resolved)))
        faults.push(`mathematics: The page computes nothing itself: ask a worker.\n  ${way} → ${resolved}`);
      else ways.set(resolved, `${way} → ${resolved}`);
    }
  return faults;
}
