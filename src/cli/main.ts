#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import type { ZodMiniType } from 'zod/mini';
import { version } from '../../package.json';
import { explain } from '@api/client';
import type { ConflictsOptions } from '@api/conflicts';
import type { MomentsOptions } from '@api/moments';
import {
  CONFLICTS_OPTIONS,
  EVALUATE_OPTIONS,
  EXPLORE_OPTIONS,
  FORMATS,
  LAYOUTS,
  MOMENTS_OPTIONS,
  OPEN_OPTIONS,
  SIMULATE_OPTIONS,
  STATES_OPTIONS,
  TIME_OPTIONS,
  wholeNumber,
} from '@api/options';
import type { MarksOutput } from '@api/reports/mark';
import type { StatesOptions } from '@api/states';
import type { SquareOptions } from '@api/squares';
import type { ConvertFlags } from './convert';
import type { EvalFlags } from './evaluate';
import type { ExploreFlags } from './explore';
import { printReport } from './report';
import type { SimulateFlags } from './simulate';

const digits = (text: string) => (/^\d+$/.test(text) ? Number(text) : NaN);
const names = (text: string) => text.split(',').map((name) => name.trim());
const keywords = (text: string) => names(text.toLowerCase());

/** A flag with the bounds and the default of `spec`. */
const option = (flags: string, help: string, spec: ZodMiniType, parse: (text: string) => unknown = digits) =>
  new Option(flags, help).default(spec.safeParse(undefined).data).argParser((text) => {
    const { data, error } = spec.safeParse(parse(text));
    if (error) throw new InvalidArgumentError(error.issues[0].message);
    return data;
  });

const partial = () =>
  new Option('--partial', 'take what fits of a grammar that cannot be read whole').default(false);

// Each command imports its code when it runs, so that none pays for another's start-up.
const program = new Command('sqpo')
  .description('Sesqui-Pushout graph rewriting and its rule algebra. With no command, serves the playground.')
  .version(version)
  // An expression may start with -V.
  .enablePositionalOptions();

program
  .command('serve')
  .description('serve the playground on 127.0.0.1')
  .addOption(
    option(
      '--port <number>',
      'the port; 0 takes any free one (default: 5170, or the next free one)',
      wholeNumber(0, 65535),
    ),
  )
  .action(async ({ port }: { port?: number }) => (await import('./serve')).serve(port));

program
  .command('eval')
  .description('evaluate expressions over the rules and graphs of a workspace file')
  .argument('<file>', 'a workspace file, or any other that convert reads')
  .argument('<expression...>', 'such as "D * X" or "D |Path>"')
  .option('--json', 'print one JSON value a line')
  .option('--count', 'print only the number of terms and the sum of their coefficients')
  .addOption(option('--max-terms <number>', 'refuse a result with more terms', EVALUATE_OPTIONS.maxTerms))
  .addOption(partial())
  // An expression may start with a minus sign.
  .allowUnknownOption()
  .action(async (file: string, expressions: string[], options: EvalFlags) => {
    await (await import('./evaluate')).evaluate(file, expressions, options);
  });

program
  .command('convert')
  .description('read a workspace, or a graph or grammar of another tool, and write it to standard output')
  .argument(
    '<file>',
    'a workspace, DOT, GraphML, GXL, node-link or Cytoscape JSON, graph6, digraph6, CSV, TSV, an AGG grammar (.ggx), or a GROOVE grammar (.gps, as a folder or a zip)',
  )
  .addOption(new Option('--to <format>', 'the format to write').choices(FORMATS).default('json'))
  .option('--name <name>', 'write only this rule or graph')
  .option('--strip-types', 'leave out the types of vertices and edges')
  .option('--mirrored', 'draw rules as textbooks do: from left to right, as L, K and R')
  .option('--span', 'draw each rule as its output, context and input, with its name')
  .option('--monochrome', 'draw in black, white and greys, with a shape and a shade for each type')
  .addOption(partial())
  .optionsGroup('Options for a table, which is otherwise read as it seems to be meant:')
  .addOption(
    option(
      '--columns <roles>',
      'what the columns are, such as source,type,target; - skips one',
      OPEN_OPTIONS.columns,
      keywords,
    ),
  )
  .addOption(new Option('--layout <layout>', 'what the rows are').choices(LAYOUTS))
  .option('--header', 'the first row names the columns')
  .option('--no-header', 'the first row is like the others')
  .option('--directed', 'edges run from source to target')
  .addOption(new Option('--undirected', 'edges have no direction').conflicts('directed'))
  .option('--counts', 'the entries of a matrix count parallel edges')
  .option('--no-counts', 'they are weights, and each gives one edge')
  .addOption(
    new Option('--merge', 'an edge that is listed both ways is one undirected edge').conflicts('directed'),
  )
  .action(async (file: string, { undirected, ...options }: ConvertFlags & { undirected?: true }) =>
    (await import('./convert')).convert(file, undirected ? { ...options, directed: false } : options),
  );

const onGrammar = (name: string, description: string) =>
  program
    .command(name)
    .description(description)
    .argument('<file>', 'a workspace file, or a grammar of AGG or GROOVE')
    .addOption(
      option(
        '--rules <names>',
        "such as Move,Eat (default: the grammar's, or all)",
        CONFLICTS_OPTIONS.rules,
        names,
      ),
    )
    .addOption(partial())
    .option('--json', 'print one line of JSON');

onGrammar('explore', 'build the states that some rules reach from a start graph')
  .addOption(
    option('--from <graph>', "the start graph (default: the grammar's)", EXPLORE_OPTIONS.from, String),
  )
  .addOption(
    option('--find <graph>', 'stop at the nearest state that holds this graph', EXPLORE_OPTIONS.find, String),
  )
  .addOption(
    option(
      '--max-states <number>',
      'cut the state space off here (default: at 100000, or sooner if that is much work)',
      EXPLORE_OPTIONS.maxStates,
    ),
  )
  .action(async (file: string, options: ExploreFlags) => (await import('./explore')).explore(file, options));

onGrammar('conflicts', 'count how each rule takes matches from the others, and gives them some')
  .addOption(
    option(
      '--join <steps>',
      'try to join the two results of each conflict, in so many steps each',
      CONFLICTS_OPTIONS.join,
    ),
  )
  .action(async (file: string, options: ConflictsOptions) =>
    printReport(file, options, (await import('@api/reports/conflicts')).conflictsReport),
  );

program
  .command('square')
  .description('find the missing corner of each square, or say which kinds of square it is')
  .argument('<file>', 'a workspace file with squares')
  .option('--name <name>', 'take only this square')
  .option('--json', 'print a line of JSON for each')
  .action(async (file: string, options: SquareOptions) =>
    printReport(file, options, (await import('@api/reports/squares')).squaresReport),
  );

const onModel = (name: string, description: string) =>
  program
    .command(name)
    .description(description)
    .argument('<file>', 'a workspace file with a model')
    .addOption(option('--until <time>', 'the last time', TIME_OPTIONS.until, Number))
    .addOption(option('--points <number>', 'how many times to report, from 0 on', TIME_OPTIONS.points))
    .option('--json', 'print one line of JSON');

onModel('moments', "derive the equations for the observables' means and variances, and solve them")
  .addOption(
    option('--max-patterns <number>', 'give up on equations with more patterns', MOMENTS_OPTIONS.maxPatterns),
  )
  .addOption(
    option(
      '--distribution <name>',
      "give this observable's distribution too",
      MOMENTS_OPTIONS.distribution,
      String,
    ),
  )
  .addOption(
    option(
      '--max-states <number>',
      'give up on a distribution that needs more states',
      MOMENTS_OPTIONS.maxStates,
    ),
  )
  .action(async (file: string, options: MomentsOptions) =>
    printReport(file, options, (await import('@api/reports/moments')).momentsReport),
  );

onModel('states', 'build the reachable states, and solve the master equation')
  .addOption(option('--max-states <number>', 'cut the state space off here', STATES_OPTIONS.maxStates))
  .action(async (file: string, options: StatesOptions) =>
    printReport(file, options, (await import('@api/reports/states')).statesReport),
  );

onModel('simulate', "run the Markov chain by Gillespie's method")
  .addOption(option('--runs <number>', 'how many runs to average', SIMULATE_OPTIONS.runs))
  .addOption(option('--seed <number>', 'the same seed gives the same result', SIMULATE_OPTIONS.seed))
  .addOption(
    option(
      '--workers <number>',
      'threads; the result does not depend on it (default: the cores, up to 8)',
      SIMULATE_OPTIONS.workers,
    ),
  )
  .addOption(
    option('--max-size <number>', 'stop at a graph with more vertices and edges', SIMULATE_OPTIONS.maxSize),
  )
  .addOption(option('--max-events <number>', 'stop at a run with so many events', SIMULATE_OPTIONS.maxEvents))
  .action(async (file: string, options: SimulateFlags) =>
    (await import('./simulate')).simulate(file, options),
  );

program
  .command('mark')
  .description("mark students' answers from your own sheet")
  .argument('<sheet>', 'the workspace file with the exercises')
  .argument('<answers...>', 'files that "Hand in" has saved, or folders or zips of them')
  .addOption(new Option('--csv', 'print a table for a spreadsheet').conflicts('json'))
  .option('--json', 'print a line of JSON for each file')
  .action(async (sheet: string, answers: string[], options: MarksOutput) =>
    (await import('./mark')).mark(sheet, answers, options),
  );

// A reader such as `head` may close the pipe when it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const words = process.argv.slice(2);
try {
  await program.parseAsync(words.length > 0 ? words : ['serve'], { from: 'user' });
} catch (error) {
  console.error(`sqpo: ${explain(error)}`);
  process.exitCode = 1;
}
