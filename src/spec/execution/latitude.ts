/** The steps at which the specification lets implementations differ. A host may hear of them, and choose otherwise. */

import { agent, type Value } from '../index.ts';

/** Each method is given this engine's choice, and returns the one to go on with. `op` names the algorithm. */
export interface Latitude {
  approximation(op: string, value: number): number;
  text(op: string, value: string): string;
  /** For a string in none of the formats that the specification defines. */
  date(timeValue: number): number;
  collation(order: number, first: string, second: string): number;
  /** `sort` sorts the items in place, as this engine would. */
  sort(items: Value[], compare: (x: Value, y: Value) => number, sort: () => void): void;
  /** The specification leaves no choice here, but a minifier takes one. */
  functionName(name: string): string;
}

/** Arithmetic and dates can be used outside any agent, and then nobody else chooses. */
export function hostLatitude(): Latitude | undefined {
  return agent?.host.latitude;
}

/** An implementation-approximated result. The steps before give it exactly if it or the operand is zero or not finite. */
export function approximated(op: string, value: number, operand = 1): number {
  const latitude = hostLatitude();
  if (latitude === undefined || value === 0 || operand === 0) return value;
  return Number.isFinite(value) && Number.isFinite(operand) ? latitude.approximation(op, value) : value;
}

/** An implementation-defined string. */
export function chosenText(op: string, value: string): string {
  return hostLatitude()?.text(op, value) ?? value;
}

export function chosenName(name: string): string {
  return hostLatitude()?.functionName(name) ?? name;
}
