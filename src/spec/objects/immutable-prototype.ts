import { ObjectValue } from './object.ts';

/** An immutable prototype exotic object. It stays 'ordinary' for the fast paths, none of which sets a prototype. */
export class ImmutablePrototypeObject extends ObjectValue {
  /** @spec sec-immutable-prototype-exotic-objects-setprototypeof-v */
  override SetPrototypeOf(proto: ObjectValue | null): boolean {
    // 1.
    return SetImmutablePrototype(this, proto);
  }
}

/** @spec sec-set-immutable-prototype */
export function SetImmutablePrototype(obj: ObjectValue, proto: ObjectValue | null): boolean {
  // 1.
  const current = obj.GetPrototypeOf();
  // 2-3.
  return proto === current;
}
