/** A fast path: a pattern is compiled once. */

import type { ParsedPattern, RegExpMatcher, RegExpRecord } from '../index.ts';

/** What RegExpInitialize works out from a source and flags. It belongs to no realm, and never changes. */
export interface CompiledPattern {
  readonly regexpRecord: RegExpRecord;
  readonly regexpMatcher: RegExpMatcher;
  readonly groupNames: ParsedPattern['groupNames'];
}

const MAX_ENTRIES = 1024;
const MAX_TOTAL_SOURCE_LENGTH = 1 << 18;

/** By flags, then by source. */
const cache = new Map<string, Map<string, CompiledPattern>>();
let entries = 0;
let totalSourceLength = 0;

export function cachedPattern(source: string, flags: string): CompiledPattern | undefined {
  return cache.get(flags)?.get(source);
}

/** When the cache is full it starts afresh, so that a look-up has nothing to keep track of. */
export function cachePattern(source: string, flags: string, compiled: CompiledPattern): void {
  if (entries === MAX_ENTRIES || totalSourceLength > MAX_TOTAL_SOURCE_LENGTH) {
    cache.clear();
    entries = totalSourceLength = 0;
  }
  cache.set(flags, (cache.get(flags) ?? new Map()).set(source, compiled));
  entries++;
  totalSourceLength += source.length;
}
