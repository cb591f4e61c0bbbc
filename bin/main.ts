import yargs from 'yargs';
import { hideBin } from 'yargs/helpers';

await yargs(hideBin(process.argv))
  .scriptName('spec-eval')
  // One line for each file in commands/. A command imports what its handler needs when the handler runs.
  .strict()
  .parseAsync();
