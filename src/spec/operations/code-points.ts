/** @covers sec-utf16encodecodepoint */
export function UTF16EncodeCodePoint(codePoint: number): string {
  return String.fromCodePoint(codePoint);
}

/**
 * A sequence of code points is kept as a host string, so converting either way is only a matter of how it is iterated.
 * @covers sec-stringtocodepoints
 * @covers sec-codepointstostring
 * @covers sec-utf16decodesurrogatepair
 */
export function StringToCodePoints(string: string): number[] {
  return Array.from(string, (character) => character.codePointAt(0) as number);
}
