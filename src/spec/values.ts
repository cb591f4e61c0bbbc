import type { ObjectValue } from './index.ts';

export type Primitive = undefined | null | boolean | number | bigint | string | symbol;
export type Value = Primitive | ObjectValue;
export type PropertyKey = string | symbol;
export type Arguments = readonly Value[];

/** Guards shortcuts that no program can observe. The build turns it off in the traced engine. */
export const fastPaths: boolean = true;

/** The host's Set, for files in which the name means the abstract operation. */
export const HostSet = globalThis.Set;

/** A constant of the spec, such as ~empty~, that has to differ from every language value. */
export class SpecConstant<Name extends string> {
  constructor(readonly constantName: Name) {}
}

export const EMPTY = new SpecConstant('empty');
export const DONE = new SpecConstant('done');
export type Empty = typeof EMPTY;
export type Done = typeof DONE;

export function isEmpty(value: unknown): value is Empty {
  return value === EMPTY;
}

export function isDone(value: unknown): value is Done {
  return value === DONE;
}

export function isObject(value: Value): value is ObjectValue {
  return typeof value === 'object' && value !== null;
}

export function isNullish(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function isPropertyKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'symbol';
}

export const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

/** The array index that a key spells, or -1. */
export function arrayIndexOf(key: PropertyKey): number {
  if (typeof key !== 'string' || key.length === 0 || key.length > 10) return -1;
  let index = 0;
  for (let position = 0; position < key.length; position++) {
    const digit = key.charCodeAt(position) - 48;
    if (digit < 0 || digit > 9 || (position > 0 && index === 0)) return -1;
    index = index * 10 + digit;
  }
  return index < MAX_ARRAY_LENGTH ? index : -1;
}

export function isArrayIndex(key: PropertyKey): boolean {
  return arrayIndexOf(key) >= 0;
}
