const WELL_KNOWN_NAMES = [
  'asyncDispose',
  'asyncIterator',
  'dispose',
  'hasInstance',
  'isConcatSpreadable',
  'iterator',
  'match',
  'matchAll',
  'metadata',
  'replace',
  'search',
  'species',
  'split',
  'toPrimitive',
  'toStringTag',
  'unscopables',
] as const;

/** The well-known symbols: %Symbol.iterator% is `Symbols.iterator`. They are not the host's. */
export const Symbols = Object.fromEntries(WELL_KNOWN_NAMES.map((name) => [name, Symbol(`Symbol.${name}`)])) as Readonly<
  Record<(typeof WELL_KNOWN_NAMES)[number], symbol>
>;
