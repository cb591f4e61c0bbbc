const NON_ASCII = /[^\0-\x7f]/;

/** What Unicode says of ASCII never changes, so such a string needs no data to be loaded. */
export function isAsciiString(string: string): boolean {
  return !NON_ASCII.test(string);
}
