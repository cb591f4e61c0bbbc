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

/**
 * @spec sec-toprimitive
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function ToPrimitive(input: Value, preferredType?: 'string' | 'number'): Primitive {
  // 1. only an object needs converting
  if (isObject(input)) {
    // 1.a. an object can choose its own conversion, as a Date does
    const exoticToPrimitive = GetMethod(input, Symbols.toPrimitive);
    // 1.b. a Symbol.toPrimitive method takes the place of valueOf and toString
    if (exoticToPrimitive !== undefined) {
      // 1.b.i-iii. binary `+` and `==` have no preference, which the method sees as "default"
      const hint = preferredType ?? 'default';
      // 1.b.iv. the method is told which type is wanted, and is free to ignore it
      const result = Call(exoticToPrimitive, input, [hint]);
      // 1.b.v. any primitive will do, whatever the hint was
      if (!isObject(result)) return result;
      // 1.b.vi. there is no second try with valueOf or toString
      throwTypeError(`Symbol.toPrimitive must return a primitive, not ${describe(result)}`);
    }
    // 1.c. no preference counts as number, so `+` and `==` try valueOf first
    preferredType ??= 'number';
    // 1.d. valueOf and toString decide
    return OrdinaryToPrimitive(input, preferredType);
  }
  // 2. a primitive stays as it is, even if another type is preferred
  return input;
}

/** @spec sec-ordinarytoprimitive */
export function OrdinaryToPrimitive(obj: ObjectValue, hint: 'string' | 'number'): Primitive {
  // 1-2. the hint decides only which method goes first
  const methodNames = hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString'];
  // 3. the second method is tried only if the first gives no primitive
  for (const name of methodNames) {
    // 3.a. usually inherited from a prototype
    const method = Get(obj, name);
    // 3.b. a method that is missing or is no function is skipped without an error
    if (IsCallable(method)) {
      // 3.b.i. the default valueOf gives the object back, which leaves it to toString
      const result = Call(method, obj);
      // 3.b.ii. the first primitive wins, whatever its type
      if (!isObject(result)) return result;
    }
  }
  // 4. neither method gave a primitive; an object without a prototype has neither
  throwTypeError(`cannot convert ${describe(obj)} to a primitive: neither valueOf nor toString gives one`);
}

/**
 * @spec sec-toboolean
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function ToBoolean(arg: Value): boolean {
  // 1.
  if (typeof arg === 'boolean') return arg;
  // 2. the only falsy values are undefined, null, zero, NaN and the empty string
  if (!arg) return false;
  // 3. browsers have one exception, for old pages
  // 3.a. document.all is the only falsy object
  if (arg instanceof HTMLDDAObject) return false;
  // 4. all else is truthy, even "0", [] and new Boolean(false); no method is called
  return true;
}

/**
 * @spec sec-tonumeric
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function ToNumeric(arg: Value): number | bigint {
  // 1. an object is asked for a primitive, valueOf first
  const primitiveValue = ToPrimitive(arg, 'number');
  // 2. a BigInt stays one, which is how this differs from ToNumber
  if (typeof primitiveValue === 'bigint') return primitiveValue;
  // 3. any other primitive becomes a Number
  return ToNumber(primitiveValue);
}

/**
 * @spec sec-tonumber
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function ToNumber(arg: Value): number {
  // 1.
  if (typeof arg === 'number') return arg;
  // 2. a Symbol has no numeric value, and a BigInt could lose digits
  if (typeof arg === 'symbol' || typeof arg === 'bigint') throwTypeError(`cannot convert ${describe(arg)} to a number`);
  // 3. undefined gives NaN, unlike null
  if (arg === undefined) return NaN;
  // 4. null and false count as 0
  if (arg === null || arg === false) return 0;
  // 5. true counts as 1
  if (arg === true) return 1;
  // 6. a string is read as a number: blank gives 0, and stray characters give NaN
  if (typeof arg === 'string') return StringToNumber(arg);
  // 7-8. an object is asked for a primitive, valueOf first
  const primitiveValue = ToPrimitive(arg, 'number');
  // 9-10. the primitive may be a string, which is how [] becomes 0
  return ToNumber(primitiveValue);
}

/**
 * @spec sec-stringtonumber
 * @covers sec-runtime-semantics-stringnumericvalue
 * @covers sec-roundmvresult
 * @shortcut spec/operations/conversion.ts
 */
export function StringToNumber(string: string): number {
  // 1-3. white space around it is ignored, and the rest must be empty or one whole number
  return Number(string);
}

/**
 * @spec sec-tobigint
 * @shortcut spec/operations/indexed-properties.ts
 */
export function ToBigInt(arg: Value): bigint {
  // 1. an object is asked for a primitive, valueOf first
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
 * @shortcut evaluator/fast-paths/operators.ts
 */
export function ToString(arg: Value): string {
  // 1.
  if (typeof arg === 'string') return arg;
  // 2. a Symbol never turns into a string by accident; String(symbol) does it on purpose
  if (typeof arg === 'symbol') throwTypeError(`cannot convert ${describe(arg)} to a string implicitly`);
  // 3.
  if (arg === undefined) return 'undefined';
  // 4.
  if (arg === null) return 'null';
  // 5.
  if (arg === true) return 'true';
  // 6.
  if (arg === false) return 'false';
  // 7. the fewest digits that read back as the same number; -0 gives "0"
  if (typeof arg === 'number') return `${arg}`;
  // 8. a BigInt is written without its n
  if (typeof arg === 'bigint') return `${arg}`;
  // 9-10. an object is asked for a primitive, toString first
  const primitiveValue = ToPrimitive(arg, 'string');
  // 11-12. the primitive need not be a string yet
  return ToString(primitiveValue);
}

/**
 * @spec sec-toobject
 * @shortcut spec/operations/conversion.ts
 * @shortcut evaluator/fast-paths/properties.ts
 */
export function ToObject(arg: Value): ObjectValue {
  if (fastPaths && isObject(arg)) return arg;
  // 1. only undefined and null have no wrapper, and so no properties
  if (isNullish(arg)) throwTypeError(`cannot convert ${arg} to an object`);
  // 2. a primitive gets a new wrapper object each time
  if (typeof arg === 'boolean') return new BooleanObject(intrinsic('%Boolean.prototype%'), arg);
  // 3. a number finds its methods on Number.prototype, through a wrapper
  if (typeof arg === 'number') return new NumberObject(intrinsic('%Number.prototype%'), arg);
  // 4. a string's wrapper also has its length and its indices
  if (typeof arg === 'string') return StringCreate(arg, intrinsic('%String.prototype%'));
  // 5.
  if (typeof arg === 'symbol') return new SymbolObject(intrinsic('%Symbol.prototype%'), arg);
  // 6.
  if (typeof arg === 'bigint') return new BigIntObject(intrinsic('%BigInt.prototype%'), arg);
  // 7-8. an object is not copied
  return arg;
}

/**
 * @spec sec-topropertykey
 * @shortcut evaluator/fast-paths/properties.ts
 */
export function ToPropertyKey(arg: Value): PropertyKey {
  // 1. an object is asked for a primitive, toString first, so plain objects all make the same key
  const key = ToPrimitive(arg, 'string');
  // 2. a Symbol is the only key that is not a string
  if (typeof key === 'symbol') {
    // 2.a.
    return key;
  }
  // 3. every other key is a string: a[1] and a["1"] are one property
  return ToString(key);
}

/**
 * @spec sec-canonicalnumericindexstring
 * @shortcut spec/operations/conversion.ts
 */
export function CanonicalNumericIndexString(arg: string): number | undefined {
  // No number is spelt with a lower-case letter first.
  if (fastPaths && arg.charCodeAt(0) >= 0x61) return undefined;
  // 1. -0 prints as "0", so the round trip below would miss it
  if (arg === '-0') return -0;
  // 2.
  const n = ToNumber(arg);
  // 3. only a number's own spelling counts: "1" does, "01" and "1.0" do not
  if (ToString(n) === arg) return n;
  // 4.
  return undefined;
}
