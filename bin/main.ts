import yargs from 'yargs';
import manifest from '../package.json' with { type: 'json' };
import { CommandError } from '../src/cli/exit-status.ts';
import { runner } from '../src/cli/guest.ts';
import { reportingErrors } from '../src/cli/report-errors.ts';
import type { GuestThread } from '../src/runner/threads/threads.ts';
import { compareCommand } from './commands/compare.ts';
import { coverageCommand } from './commands/coverage.ts';
import { diffCommand } from './commands/diff.ts';
import { enginesCommand } from './commands/engines.ts';
import { explainCommand } from './commands/explain.ts';
import { fuzzCommand } from './commands/fuzz.ts';
import { runCommand } from './commands/run.ts';
import { shrinkCommand } from './commands/shrink.ts';
import { test262Command } from './commands/test262.ts';
import { traceCommand } from './commands/trace.ts';

// A command imports what only its handler needs when the handler runs, to keep start-up short.
function dispatch(args: string[]): Promise<unknown> {
  return yargs(args)
    .scriptName('spec-eval')
    .command(traceCommand)
    .command(runCommand)
    .command(diffCommand)
    .command(fuzzCommand)
    .command(shrinkCommand)
    .command(enginesCommand)
    .command(compareCommand)
    .command(test262Command)
    .command(coverageCommand)
    .command(explainCommand)
    .strict()
    .locale('en')
    .wrap(null)
    .version(manifest.version)
    .alias({ h: 'help', v: 'version' })
    .fail((message, error) => {
      throw message ? new CommandError(`${message}\nSee spec-eval --help.`) : error;
    })
    .parseAsync();
}

export function main(args: string[], started: GuestThread | undefined): Promise<void> {
  if (started !== undefined) runner.adopt(started);
  return reportingErrors(() => dispatch(args));
}
