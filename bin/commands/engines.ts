import type { CommandModule } from 'yargs';
import { REPORT_FORMAT } from '../options/engines.ts';
import { lastValueCounts } from '../options/repeated.ts';

export const enginesCommand: CommandModule<object, { format: 'text' | 'json' }> = {
  command: 'engines',
  describe: 'List the engines and transpilers for diff and fuzz, and how to get those that are missing',
  builder: (yargs) => lastValueCounts(yargs).options({ format: REPORT_FORMAT }),
  handler: async (argv) => (await import('../../src/cli/list-engines.ts')).listEngines(argv),
};
