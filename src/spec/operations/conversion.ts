import {
  BigIntObject,
  BooleanObject,
  Call,
  describe,
  fastPaths,
  Get,
  GetMethod,
  HTMLDDAObject,
  intrinsic,
  IsCallable,
  isNullish,
  isObject,
  NumberObject,
  type ObjectValue,
  type Primitive,
  type PropertyKey,
  StringCreate,
  SymbolObject,
  Symbols,
  throwSyntaxError,
  throwTypeError,
  type Value,
} from '../index.ts';

/** @spec sec-toprimitive */
export function ToPrimitive(input: Value, preferredType?: 'string' | 'number'): Primitive {
  // 1.
  if (isObject(input)) {
    // 1.a.
    const exoticToPrimitive = GetMethod(input, Symbols.toPrimitive);
    // 1.b.
    if (exoticToPrimitive !== undefined) {
      // 1.b.i-iii.
      const hint = preferredType ?? 'default';
      // 1.b.iv.
      const result = Call(exoticToPrimitive, input, [hint]);
      // 1.b.v.
      if (!isObject(result)) return result;
      // 1.b.vi.
      throwTypeError(`Symbol.toPrimitive must return a primitive, not ${describe(result)}`);
    }
    // 1.c.
    preferredType ??= 'number';
    // 1.d.
    return OrdinaryToPrimitive(input, preferredType);
  }
  // 2.
  return input;
}

/** @spec sec-ordinarytoprimitive */
export function OrdinaryToPrimitive(obj: ObjectValue, hint: 'string' | 'number'): Primitive {
  // 1-2.
  const methodNames = hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString'];
  // 3.
  for (const name of methodNames) {
    // 3.a.
    const method = Get(obj, name);
    // 3.b.
    if (IsCallable(method)) {
      // 3.b.i.
      const result = Call(method, obj);
      // 3.b.ii.
      if (!isObject(result)) return result;
    }
  }
  // 4.
  throwTypeError(`cannot convert ${describe(obj)} to a primitive: neither valueOf nor toString gives one`);
}

/** @spec sec-toboolean */
export function ToBoolean(arg: Value): boolean {
  // 1.
  if (typeof arg === 'boolean') return arg;
  // 2. the falsy primitives
  if (!arg) return false;
  // 3-3.
  if (arg instanceof HTMLDDAObject) return false;
  // 4.
  return true;
}

/** @spec sec-tonumeric */
export function ToNumeric(arg: Value): number | bigint {
  // 1.
  const primitiveValue = ToPrimitive(arg, 'number');
  // 2.
  if (typeof primitiveValue === 'bigint') return primitiveValue;
  // 3.
  return ToNumber(primitiveValue);
}

/** @spec sec-tonumber */
export function ToNumber(arg: Value): number {
  // 1.
  if (typeof arg === 'number') return arg;
  // 2.
  if (typeof arg === 'symbol' || typeof arg === 'bigint') throwTypeError(`cannot convert ${describe(arg)} to a number`);
  // 3.
  if (arg === undefined) return NaN;
  // 4.
  if (arg === null || arg === false) return 0;
  // 5.
  if (arg === true) return 1;
  // 6.
  if (typeof arg === 'string') return StringToNumber(arg);
  // 7-8.
  const primitiveValue = ToPrimitive(arg, 'number');
  // 9-10.
  return ToNumber(primitiveValue);
}

/**
 * @spec sec-stringtonumber
 * @covers sec-runtime-semantics-stringnumericvalue
 * @covers sec-roundmvresult
 */
export function StringToNumber(string: string): number {
  // 1-3. reading and rounding the digits is left to the host
  return Number(string);
}

/** @spec sec-tobigint */
export function ToBigInt(arg: Value): bigint {
  // 1.
  const primitive = ToPrimitive(arg, 'number');
  // 2. a Number is refused even if it is an integer
  if (typeof primitive === 'bigint') return primitive;
  if (typeof primitive === 'boolean') return primitive ? 1n : 0n;
  if (typeof primitive !== 'string') throwTypeError(`cannot convert ${describe(primitive)} to a BigInt`);
  return StringToBigInt(primitive) ?? throwSyntaxError(`${describe(primitive)} does not spell a BigInt`);
}

/** @spec sec-stringtobigint */
export function StringToBigInt(string: string): bigint | undefined {
  // 1-5. reading the digits is left to the host
  try {
    return BigInt(string);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/**
 * @spec sec-tostring
 * @covers sec-numeric-types-number-tostring
 * @covers sec-numeric-types-bigint-tostring
 */
export function ToString(arg: Value): string {
  // 1.
  if (typeof arg === 'string') return arg;
  // 2.
  if (typeof arg === 'symbol') throwTypeError(`cannot convert ${describe(arg)} to a string implicitly`);
  // 3-8.
  if (!isObject(arg)) return `${arg}`;
  // 9-10.
  const primitiveValue = ToPrimitive(arg, 'string');
  // 11-12.
  return ToString(primitiveValue);
}

/** @spec sec-toobject */
export function ToObject(arg: Value): ObjectValue {
  if (fastPaths && isObject(arg)) return arg;
  // 1.
  if (isNullish(arg)) throwTypeError(`cannot convert ${arg} to an object`);
  // 2.
  if (typeof arg === 'boolean') return new BooleanObject(intrinsic('%Boolean.prototype%'), arg);
  // 3.
  if (typeof arg === 'number') return new NumberObject(intrinsic('%Number.prototype%'), arg);
  // 4.
  if (typeof arg === 'string') return StringCreate(arg, intrinsic('%String.prototype%'));
  // 5.
  if (typeof arg === 'symbol') return new SymbolObject(intrinsic('%Symbol.prototype%'), arg);
  // 6.
  if (typeof arg === 'bigint') return new BigIntObject(intrinsic('%BigInt.prototype%'), arg);
  // 7-8.
  return arg;
}

/** @spec sec-topropertykey */
export function ToPropertyKey(arg: Value): PropertyKey {
  // 1.
  const key = ToPrimitive(arg, 'string');
  // 2.
  if (typeof key === 'symbol') {
    // 2.a.
    return key;
  }
  // 3.
  return ToString(key);
}

/** @spec sec-canonicalnumericindexstring */
export function CanonicalNumericIndexString(arg: string): number | undefined {
  // No number is spelt with a lower-case letter first.
  if (fastPaths && arg.charCodeAt(0) >= 0x61) return undefined;
  // 1.
  if (arg === '-0') return -0;
  // 2.
  const n = ToNumber(arg);
  // 3.
  if (ToString(n) === arg) return n;
  // 4.
  return undefined;
}
