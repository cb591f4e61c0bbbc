export const ASCII_WORD_CHARACTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_';

/** The value of an ASCII digit or letter, from 0 to 35. Any other code unit gives Infinity. */
function digitValue(codeUnit: number): number {
  if (codeUnit >= 0x30 && codeUnit <= 0x39) return codeUnit - 0x30;
  const lowerCase = codeUnit | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a ? lowerCase - 0x61 + 10 : Infinity;
}

/** How many digits of that radix the string starts with. */
export function countDigits(string: string, radix: number): number {
  let count = 0;
  while (count < string.length && digitValue(string.charCodeAt(count)) < radix) count++;
  return count;
}

/** The value of one or more hexadecimal digits, or undefined if the string is anything else. */
export function parseHexDigits(digits: string): number | undefined {
  return digits !== '' && countDigits(digits, 16) === digits.length ? Number.parseInt(digits, 16) : undefined;
}

export function upperCaseHex(number: number): string {
  return number.toString(16).toUpperCase();
}
