import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import manifest from '../package.json' with { type: 'json' };
import { compareCommand } from './commands/compare.ts';
import { coverageCommand } from './commands/coverage.ts';
import { diffCommand } from './commands/diff.ts';
import { enginesCommand } from './commands/engines.ts';
import { explainCommand } from './commands/explain.ts';
import { fuzzCommand } from './commands/fuzz.ts';
import { runCommand } from './commands/run.ts';
import { test262Command } from './commands/test262.ts';
import { traceCommand } from './commands/trace.ts';
import { CommandError, EXIT } from './execution/exit-status.ts';

// A command imports what only its handler needs when the handler runs, to keep start-up short.
try {
  await yargs(hideBin(process.argv))
    .scriptName('spec-eval')
    .command(traceCommand)
    .command(runCommand)
    .command(diffCommand)
    .command(fuzzCommand)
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
} catch (error) {
  if (error instanceof CommandError) {
    process.stderr.write(`spec-eval: ${error.message}\n`);
    process.exitCode = error.status;
  } else {
    const { faultReport } = await import('../src/report/failure.ts');
    process.stderr.write(faultReport((error as Error).stack ?? String(error)));
    process.exitCode = EXIT.fault;
  }
}
