import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';
import { test262Command } from './commands/test262.ts';

await yargs(hideBin(process.argv))
  .scriptName('spec-eval')
  // One line for each file in commands/. A command imports what its handler needs when the handler runs.
  .command(test262Command)
  .strict()
  .parseAsync();
