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
  // 5.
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
          // 5.b.ii.4.c-f. strings and numbers count, wrapped or not
          const item = isStringOrNumber(propertyValue) ? ToString(propertyValue) : undefined;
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
    // 7.a-c.
    gap = ' '.repeat(clamp(ToIntegerOrInfinity(space), 0, MAX_GAP_LENGTH));
  }
  // 8.
  else if (typeof space === 'string') {
    // 8.a.
    gap = space.slice(0, MAX_GAP_LENGTH);
  } else {
    // 9-9.
    gap = '';
  }
  // 10.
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
  // 13.
  return SerializeJSONProperty(state, '', wrapper);
}

function isStringOrNumber(value: Value): boolean {
  return (
    typeof value === 'string' ||
    typeof value === 'number' ||
    value instanceof StringObject ||
    value instanceof NumberObject
  );
}

/** @spec sec-serializejsonproperty */
function SerializeJSONProperty(state: JSONSerializationRecord, key: string, holder: ObjectValue): string | undefined {
  // 1.
  let value = Get(holder, key);
  // 2.
  if (isObject(value) || typeof value === 'bigint') {
    // 2.a.
    const toJSON = GetV(value, 'toJSON');
    // 2.b-b.
    if (IsCallable(toJSON)) value = Call(toJSON, value, [key]);
  }
  // 3-3. the replacer sees what toJSON returned
  if (state.replacerFunction !== undefined) value = Call(state.replacerFunction, holder, [key, value]);
  // 4.
  if (isObject(value)) {
    // 4.a.
    if (value instanceof RawJSONObject) {
      // 4.a.i-iii.
      return Get(value, 'rawJSON') as string;
    }
    // 4.b-b.
    if (value instanceof NumberObject) value = ToNumber(value);
    // 4.c-c.
    else if (value instanceof StringObject) value = ToString(value);
    // 4.d-d.
    else if (value instanceof BooleanObject) value = value.booleanData;
    // 4.e-e.
    else if (value instanceof BigIntObject) value = value.bigIntData;
  }
  // 5-7.
  if (value === null || typeof value === 'boolean') return String(value);
  // 8.
  if (typeof value === 'string') return QuoteJSONString(value);
  // 9-9. JSON has no NaN or Infinity
  if (typeof value === 'number') return Number.isFinite(value) ? ToString(value) : 'null';
  // 10.
  if (typeof value === 'bigint') throwTypeError(`JSON has no form for the BigInt ${describe(value)}`);
  // 11.
  if (isObject(value) && !IsCallable(value)) {
    // 11.a.
    const isArray = IsArray(value);
    // 11.b-b.
    if (isArray) return oneLevelDeeper(() => SerializeJSONArray(state, value));
    // 11.c.
    return oneLevelDeeper(() => SerializeJSONObject(state, value));
  }
  // 12. undefined, a symbol or a function
  return undefined;
}

/** @spec sec-serializejsonobject */
function SerializeJSONObject(state: JSONSerializationRecord, value: ObjectValue): string {
  // 1.
  if (state.stack.has(value)) rejectCycle(value);
  // 2.
  state.stack.add(value);
  // 3.
  const stepBack = state.indent;
  // 4.
  state.indent += state.gap;
  // 5-6.
  const keys = state.propertyList ?? EnumerableOwnProperties(value, 'key');
  // 7.
  const partial: string[] = [];
  // 8.
  for (const propertyKey of keys) {
    // 8.a.
    const stringP = SerializeJSONProperty(state, propertyKey, value);
    // 8.b. a property with no JSON form is left out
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
  // 1.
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
    // 8.b-c. an element with no JSON form becomes null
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
