/** Every finite double is a whole number of units of 2^-1074. */
const UNIT_EXPONENT = -1074;
const FRACTION_BITS = 52n;
/** Enough bits for a double's significand, a rounding bit and a sticky bit. */
const KEPT_BITS = 64;

const scratch = new DataView(new ArrayBuffer(8));

/** A sum of finite doubles that loses nothing until it is read. */
export class ExactSum {
  private units = 0n;

  add(number: number): void {
    scratch.setFloat64(0, Math.abs(number));
    const bits = scratch.getBigUint64(0);
    const exponent = bits >> FRACTION_BITS;
    const fraction = bits - (exponent << FRACTION_BITS);
    const units = exponent === 0n ? fraction : (fraction | (1n << FRACTION_BITS)) << (exponent - 1n);
    this.units += number < 0 ? -units : units;
  }

  /** The nearest double, with ties to even. */
  toNumber(): number {
    const magnitude = this.units < 0n ? -this.units : this.units;
    const dropped = BigInt(Math.max(magnitude.toString(2).length - KEPT_BITS, 0));
    const kept = magnitude >> dropped;
    const sticky = kept << dropped === magnitude ? 0n : 1n;
    const rounded = Number(kept | sticky) * 2 ** (Number(dropped) + UNIT_EXPONENT);
    return this.units < 0n ? -rounded : rounded;
  }
}
