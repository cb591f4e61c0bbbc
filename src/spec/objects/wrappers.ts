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
