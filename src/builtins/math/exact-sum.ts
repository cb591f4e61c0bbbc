import { LEAST_EXPONENT, nearestDouble, toDyadic } from '../../spec/index.ts';

/** A sum of finite doubles that loses nothing until it is read. */
export class ExactSum {
  /** In units of the least double. */
  private units = 0n;

  add(number: number): void {
    const { significand, exponent } = toDyadic(number);
    const units = significand << BigInt(exponent - LEAST_EXPONENT);
    this.units += number < 0 ? -units : units;
  }

  /** The nearest double, with ties to even. */
  toNumber(): number {
    const rounded = nearestDouble({
      significand: this.units < 0n ? -this.units : this.units,
      exponent: LEAST_EXPONENT,
    });
    return this.units < 0n ? -rounded : rounded;
  }
}
