import { resolve } from 'node:path';
import { cruise, type ICruiseResult } from 'dependency-cruiser';
import { circlesAmong } from './circles';
import { BANS } from './layers';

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
    ...circlesAmong(modules),
  ];
}
