import type { Manifest } from '../manifest.ts';

/** Symbols that no reflection lists and no proxy sees. */
export const privateSymbols: Manifest<'symbols', 'private'> = {
  name: 'symbols',
  setting: 'private',
  hintFor({ name, message }) {
    if (name !== 'TypeError' || !/^Symbol\.private\b/.test(message)) return undefined;
    return 'The standard has no private symbols: a class declares #x, and reaches it by o.#x. To run Symbol.private(), try --private symbols.';
  },
};
