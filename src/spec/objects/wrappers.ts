import { type Primitive, StringObject } from '../index.ts';
import { ObjectValue } from './object.ts';

export class BooleanObject extends ObjectValue {
  constructor(
    prototype: ObjectValue | null,
    public booleanData = false,
  ) {
    super(prototype);
  }
}

export class NumberObject extends ObjectValue {
  constructor(
    prototype: ObjectValue | null,
    public numberData = 0,
  ) {
    super(prototype);
  }
}

export class SymbolObject extends ObjectValue {
  constructor(
    prototype: ObjectValue | null,
    readonly symbolData: symbol,
  ) {
    super(prototype);
  }
}

export class BigIntObject extends ObjectValue {
  constructor(
    prototype: ObjectValue | null,
    readonly bigIntData: bigint,
  ) {
    super(prototype);
  }
}

/** The primitive that a wrapper object holds. Undefined for any other object. */
export function boxedPrimitive(obj: ObjectValue): Primitive {
  if (obj instanceof StringObject) return obj.stringData;
  if (obj instanceof NumberObject) return obj.numberData;
  if (obj instanceof BooleanObject) return obj.booleanData;
  if (obj instanceof SymbolObject) return obj.symbolData;
  return obj instanceof BigIntObject ? obj.bigIntData : undefined;
}
