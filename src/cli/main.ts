#!/usr/bin/env node
import { Command, InvalidArgumentError } from 'commander';
import { version } from '../../package.json';
import { MAX_TERMS } from '../engine/limits';
import { explain } from '../engine/refusal';
import type { EvalOptions } from './evaluate';

const wholeNumber = (least: number, most: number) => (text: string) => {
  const number = /^\d+$/.test(text) ? Number(text) : NaN;
  if (number >= least && number <= most) return number;
  throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
};

// Each command imports its code when it runs, so that none pays for another's start-up.
const program = new Command('sqpo')
  .description('Sesqui-Pushout graph rewriting and its rule algebra. With no command, serves the playground.')
  .version(version);

program
  .command('serve')
  .description('serve the playground on 127.0.0.1')
  .option(
    '--port <number>',
    'the port; 0 takes any free one (default: 5170, or the next free one)',
    wholeNumber(0, 65535),
  )
  .action(async ({ port }: { port?: number }) => (await import('./serve')).serve(port));

program
  .command('eval')
  .description('evaluate expressions over the rules and graphs of a workspace file')
  .argument('<file>', 'a workspace file')
  .argument('<expression...>', 'such as "D * X" or "D |Path>"')
  .option('--json', 'print one JSON value a line')
  .option('--count', 'print only the number of terms and the sum of their coefficients')
  .option('--max-terms <number>', 'refuse a result with more terms', wholeNumber(1, 16_000_000), MAX_TERMS)
  // An expression may start with a minus sign.
  .allowUnknownOption()
  .action(async (file: string, expressions: string[], options: EvalOptions) => {
    await (await import('./evaluate')).evaluate(file, expressions, options);
  });

// A reader such as `head` may close the pipe when it has enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const words = process.argv.slice(2);
const meansServe = words.length === 0 || words[0].startsWith('--port');
try {
  await program.parseAsync(meansServe ? ['serve', ...words] : words, { from: 'user' });
} catch (error) {
  console.error(`sqpo: ${explain(error)}`);
  process.exitCode = 1;
}
