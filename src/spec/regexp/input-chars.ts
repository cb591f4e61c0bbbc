/** Reads characters off the input. It stays a string, so with u or v surrogate pairs are decoded as they are met. */

import { type CharSet, FirstUnits } from '../index.ts';

/** Stands for the character beyond either end of the input. No CharSet has it. */
export const NO_CHAR = -1;

export function charAfter(input: string, index: number, fullUnicode: boolean): number {
  if (index >= input.length) return NO_CHAR;
  return fullUnicode ? (input.codePointAt(index) as number) : input.charCodeAt(index);
}

export function charBefore(input: string, index: number, fullUnicode: boolean): number {
  if (index <= 0) return NO_CHAR;
  return fullUnicode && splitsSurrogatePair(input, index - 1)
    ? (input.codePointAt(index - 2) as number)
    : input.charCodeAt(index - 1);
}

/** In code units. */
export function charWidth(char: number): number {
  return char > 0xffff ? 2 : 1;
}

export function splitsSurrogatePair(input: string, index: number): boolean {
  return index > 0 && index < input.length && (input.codePointAt(index - 1) as number) > 0xffff;
}

/** The characters that one place in a pattern accepts, with case and inversion already taken into account. */
export class InputChars {
  readonly firstUnits: FirstUnits;

  constructor(
    private readonly charSet: CharSet,
    readonly fullUnicode: boolean,
  ) {
    this.firstUnits = FirstUnits.of(charSet);
  }

  /** How many code units the character after `index` takes up, or 0 if it is not one of these. */
  widthAfter(input: string, index: number): number {
    if (index >= input.length) return 0;
    const unit = input.charCodeAt(index);
    if (unit < 128) return this.firstUnits.hasAscii(unit) ? 1 : 0;
    return this.widthOf(charAfter(input, index, this.fullUnicode));
  }

  /** The same for the character before `index`. */
  widthBefore(input: string, index: number): number {
    return this.widthOf(charBefore(input, index, this.fullUnicode));
  }

  private widthOf(char: number): number {
    return this.charSet.has(char) ? charWidth(char) : 0;
  }
}
