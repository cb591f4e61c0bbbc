import type { CharSet } from '../index.ts';

const ASCII_LIMIT = 128;

/**
 * The code units that can come next in the input if a continuation is to succeed. ASCII is told apart, and the rest
 * counts as one. It errs only by admitting too much, so fast paths may skip whatever it rules out.
 */
export class FirstUnits {
  static readonly any = new FirstUnits([-1, -1, -1, -1], true, true);

  private constructor(
    /** One bit for each ASCII code unit. */
    private readonly ascii: readonly number[],
    private readonly beyondAscii: boolean,
    private readonly endOfInput: boolean,
  ) {}

  static of(charSet: CharSet): FirstUnits {
    const ascii = [0, 0, 0, 0];
    let beyondAscii = false;
    for (const [first, last] of charSet.intervals()) {
      for (let unit = first; unit <= last && unit < ASCII_LIMIT; unit++) ascii[unit >> 5] |= 1 << unit;
      beyondAscii ||= last >= ASCII_LIMIT;
    }
    return new FirstUnits(ascii, beyondAscii, false);
  }

  union(other: FirstUnits): FirstUnits {
    const ascii = this.ascii.map((bits, index) => bits | other.ascii[index]);
    return new FirstUnits(ascii, this.beyondAscii || other.beyondAscii, this.endOfInput || other.endOfInput);
  }

  hasAscii(unit: number): boolean {
    return (this.ascii[unit >> 5] & (1 << unit)) !== 0;
  }

  admits(input: string, index: number): boolean {
    if (index >= input.length) return this.endOfInput;
    const unit = input.charCodeAt(index);
    return unit < ASCII_LIMIT ? this.hasAscii(unit) : this.beyondAscii;
  }
}
