import type { CommandModule } from 'yargs';
import { REPORT_FORMAT } from '../execution/engine-options.ts';
import { lastValueCounts } from '../execution/repeated-options.ts';

export const enginesCommand: CommandModule<object, { format: 'text' | 'json' }> = {
  command: 'engines',
  describe: 'List the engines and transpilers for diff and fuzz, and how to get those that are missing',
  builder: (yargs) => lastValueCounts(yargs).options({ format: REPORT_FORMAT }),
  async handler({ format }) {
    const { engineListing, engineListingText } = await import('../../conformance/diff/engine-listing.ts');
    const { printResult } = await import('../execution/destinations.ts');
    const listing = engineListing();
    await printResult(format === 'json' ? `${JSON.stringify(listing, undefined, 2)}\n` : engineListingText(listing));
  },
};
