import type { Watch } from './watch.ts';

export function dialectWatches(): Watch[] {
  return [];
}
