import { engineListing, engineListingText } from '../differential/diff/engine-listing.ts';
import { printResult } from './destinations.ts';

export function listEngines({ format }: { format: 'text' | 'json' }): Promise<void> {
  const listing = engineListing();
  return printResult(format === 'json' ? `${JSON.stringify(listing, undefined, 2)}\n` : engineListingText(listing));
}
