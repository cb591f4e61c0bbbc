import {
  append,
  type Arguments,
  BigIntObject,
  BooleanObject,
  Call,
  clamp,
  CreateDataPropertyOrThrow,
  describe,
  EnumerableOwnProperties,
  type FunctionObject,
  Get,
  getIndex,
  GetV,
  HostSet,
  intrinsic,
  IsArray,
  IsCallable,
  isObject,
  LengthOfArrayLike,
  NumberObject,
  type ObjectValue,
  oneLevelDeeper,
  OrdinaryObjectCreate,
  StringObject,
  throwTypeError,
  ToIntegerOrInfinity,
  ToNumber,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { QuoteJSONString } from './quote.ts';
import { RawJSONObject } from './raw-json.ts';

interface JSONSerializationRecord {
  readonly replacerFunction: FunctionObject | undefined;
  /** The objects that are being serialized. */
  readonly stack: globalThis.Set<ObjectValue>;
  indent: string;
  readonly gap: string;
  readonly propertyList: Iterable<string> | undefined;
}

const MAX_GAP_LENGTH = 10;

/** @spec sec-json.stringify */
export function JSON_stringify([value, replacer, space]: Arguments): Value {
  // 1-4.
  let propertyList: globalThis.Set<string> | undefined;
  let replacerFunc: FunctionObject | undefined;
  // 5. a replacer that is neither a function nor an array is ignored
  if (isObject(replacer)) {
    // 5.a.
    if (IsCallable(replacer)) {
      // 5.a.i.
      replacerFunc = replacer;
    } else {
      // 5.b.
      // 5.b.i.
      const isArray = IsArray(replacer);
      // 5.b.ii. an array lists the keys to keep, at every depth
      if (isArray) {
        // 5.b.ii.1.
        propertyList = new HostSet();
        // 5.b.ii.2.
        const length = LengthOfArrayLike(replacer);
        // 5.b.ii.3.
        let k = 0;
        // 5.b.ii.4.
        while (k < length) {
          // 5.b.ii.4.a-b.
          const propertyValue = getIndex(replacer, k);
          // 5.b.ii.4.c.
          let item: string | undefined;
          // 5.b.ii.4.d.
          if (typeof propertyValue === 'string') {
            // 5.b.ii.4.d.i.
            item = propertyValue;
          }
          // 5.b.ii.4.e.
          else if (typeof propertyValue === 'number') {
            // 5.b.ii.4.e.i.
            item = ToString(propertyValue);
          }
          // 5.b.ii.4.f.
          else if (isObject(propertyValue)) {
            // 5.b.ii.4.f.i. of objects, only wrapped strings and numbers count
            if (propertyValue instanceof StringObject || propertyValue instanceof NumberObject)
              item = ToString(propertyValue);
          }
          // 5.b.ii.4.g-g.
          if (item !== undefined) propertyList.add(item);
          // 5.b.ii.4.h.
          k++;
        }
      }
    }
  }
  // 6.
  if (isObject(space)) {
    // 6.a.
    if (space instanceof NumberObject) {
      // 6.a.i.
      space = ToNumber(space);
    }
    // 6.b.
    else if (space instanceof StringObject) {
      // 6.b.i.
      space = ToString(space);
    }
  }
  let gap;
  // 7.
  if (typeof space === 'number') {
    // 7.a-c. at most ten spaces
    gap = ' '.repeat(clamp(ToIntegerOrInfinity(space), 0, MAX_GAP_LENGTH));
  }
  // 8.
  else if (typeof space === 'string') {
    // 8.a. at most ten characters
    gap = space.slice(0, MAX_GAP_LENGTH);
  } else {
    // 9-9.
    gap = '';
  }
  // 10. the value gets a holder, so that toJSON and the replacer treat it as any other, under the key ""
  const wrapper = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 11.
  CreateDataPropertyOrThrow(wrapper, '', value);
  // 12.
  const state: JSONSerializationRecord = {
    replacerFunction: replacerFunc,
    stack: new HostSet(),
    indent: '',
    gap,
    propertyList,
  };
  // 13. the result is undefined, not a string, for a value that has no JSON form
  return SerializeJSONProperty(state, '', wrapper);
}

/** @spec sec-serializejsonproperty */
function SerializeJSONProperty(state: JSONSerializationRecord, key: string, holder: ObjectValue): string | undefined {
  // 1. a getter runs here
  let value = Get(holder, key);
  // 2.
  if (isObject(value) || typeof value === 'bigint') {
    // 2.a. an inherited one counts, which is how a Date becomes a string
    const toJSON = GetV(value, 'toJSON');
    // 2.b.
    if (IsCallable(toJSON)) {
      // 2.b.i. its result is serialized in place of the value
      value = Call(toJSON, value, [key]);
    }
  }
  // 3.
  if (state.replacerFunction !== undefined) {
    // 3.a. the replacer sees what toJSON returned
    value = Call(state.replacerFunction, holder, [key, value]);
  }
  // 4. a wrapped primitive is written as that primitive
  if (isObject(value)) {
    // 4.a.
    if (value instanceof RawJSONObject) {
      // 4.a.i-iii.
      return Get(value, 'rawJSON') as string;
    }
    // 4.b.
    if (value instanceof NumberObject) {
      // 4.b.i.
      value = ToNumber(value);
    }
    // 4.c.
    else if (value instanceof StringObject) {
      // 4.c.i.
      value = ToString(value);
    }
    // 4.d-d.
    else if (value instanceof BooleanObject) value = value.booleanData;
    // 4.e-e.
    else if (value instanceof BigIntObject) value = value.bigIntData;
  }
  // 5.
  if (value === null) return 'null';
  // 6.
  if (value === true) return 'true';
  // 7.
  if (value === false) return 'false';
  // 8.
  if (typeof value === 'string') return QuoteJSONString(value);
  // 9.
  if (typeof value === 'number') {
    // 9.a.
    if (Number.isFinite(value)) return ToString(value);
    // 9.b. JSON has no NaN or Infinity
    return 'null';
  }
  // 10. a reader could round a BigInt's digits, so it is refused
  if (typeof value === 'bigint') throwTypeError(`JSON has no form for the BigInt ${describe(value)}`);
  // 11.
  if (isObject(value) && !IsCallable(value)) {
    // 11.a.
    const isArray = IsArray(value);
    // 11.b.
    if (isArray) {
      // 11.b.i. only the indices are written, not other properties
      return oneLevelDeeper(() => SerializeJSONArray(state, value));
    }
    // 11.c. a Map or a Set comes here too, and its entries are no properties
    return oneLevelDeeper(() => SerializeJSONObject(state, value));
  }
  // 12. undefined, a symbol and a function have no JSON form
  return undefined;
}

/** @spec sec-serializejsonobject */
function SerializeJSONObject(state: JSONSerializationRecord, value: ObjectValue): string {
  // 1. only an object inside itself is refused; one that is merely shared is written twice
  if (state.stack.has(value)) rejectCycle(value);
  // 2.
  state.stack.add(value);
  // 3.
  const stepBack = state.indent;
  // 4.
  state.indent += state.gap;
  let keys;
  // 5.
  if (state.propertyList !== undefined) {
    // 5.a.
    keys = state.propertyList;
  } else {
    // 6.
    // 6.a. inherited, non-enumerable and symbol keys are left out, as are private fields
    keys = EnumerableOwnProperties(value, 'key');
  }
  // 7.
  const partial: string[] = [];
  // 8.
  for (const propertyKey of keys) {
    // 8.a.
    const stringP = SerializeJSONProperty(state, propertyKey, value);
    // 8.b. a property is written only if its value has a JSON form
    if (stringP !== undefined) {
      // 8.b.i-v.
      append(partial, QuoteJSONString(propertyKey) + (state.gap === '' ? ':' : ': ') + stringP);
    }
  }
  // 9-10.
  const final = `{${layOut(partial, state, stepBack)}}`;
  // 11-12.
  state.stack.delete(value);
  state.indent = stepBack;
  // 13.
  return final;
}

/** @spec sec-serializejsonarray */
function SerializeJSONArray(state: JSONSerializationRecord, value: ObjectValue): string {
  // 1. only an array inside itself is refused; one that is merely shared is written twice
  if (state.stack.has(value)) rejectCycle(value);
  // 2.
  state.stack.add(value);
  // 3.
  const stepBack = state.indent;
  // 4.
  state.indent += state.gap;
  // 5.
  const partial: string[] = [];
  // 6.
  const length = LengthOfArrayLike(value);
  // 7.
  let index = 0;
  // 8.
  while (index < length) {
    // 8.a.
    const stringP = SerializeJSONProperty(state, ToString(index), value);
    // 8.b-c. a hole, or an element with no JSON form, becomes null, so that the others keep their indices
    append(partial, stringP ?? 'null');
    // 8.d.
    index++;
  }
  // 9-10.
  const final = `[${layOut(partial, state, stepBack)}]`;
  // 11-12.
  state.stack.delete(value);
  state.indent = stepBack;
  // 13.
  return final;
}

export const CIRCULAR_JSON_MESSAGE = 'JSON has no form for a circular structure';

function rejectCycle(value: ObjectValue): never {
  throwTypeError(`${CIRCULAR_JSON_MESSAGE}: ${describe(value)} contains itself`);
}

/** What stands between the brackets. It concatenates, since the host's join would copy the text at each level of nesting. */
function layOut(partial: readonly string[], { gap, indent }: JSONSerializationRecord, stepBack: string): string {
  if (partial.length === 0) return '';
  const separator = gap === '' ? ',' : `,\n${indent}`;
  let members = partial[0];
  for (let index = 1; index < partial.length; index++) members += separator + partial[index];
  return gap === '' ? members : `\n${indent}${members}\n${stepBack}`;
}
