import {
  type Arguments,
  assert,
  CreateDataPropertyOrThrow,
  describe,
  isObject,
  ObjectValue,
  OrdinaryObjectCreate,
  ParseJSON,
  SetIntegrityLevel,
  throwSyntaxError,
  ToString,
  type Value,
} from '../../spec/index.ts';

export class RawJSONObject extends ObjectValue {
  readonly isRawJSON = true;
}

function isLowercaseOrDigit(codeUnit: string): boolean {
  return (codeUnit >= 'a' && codeUnit <= 'z') || (codeUnit >= '0' && codeUnit <= '9');
}

function rejectEdge(edge: 'start' | 'end', codeUnit: string): never {
  throwSyntaxError(
    `raw JSON must be one primitive with no white space around it, so it cannot ${edge} with ${describe(codeUnit)}`,
  );
}

/** @spec sec-json.israwjson */
export function JSON_isRawJSON([obj]: Arguments): Value {
  // 1-2.
  return obj instanceof RawJSONObject;
}

/** @spec sec-json.rawjson */
export function JSON_rawJSON([text]: Arguments): Value {
  // 1.
  const jsonString = ToString(text);
  // 2.
  if (jsonString === '') throwSyntaxError('raw JSON cannot be empty');
  // 3.
  const first = jsonString[0];
  if (!isLowercaseOrDigit(first) && first !== '"' && first !== '-') rejectEdge('start', first);
  // 4.
  const last = jsonString[jsonString.length - 1];
  if (!isLowercaseOrDigit(last) && last !== '"') rejectEdge('end', last);
  // 5.
  const parseResult = ParseJSON(jsonString);
  // 6.
  assert(!isObject(parseResult.value));
  // 7-8.
  const obj = OrdinaryObjectCreate(null, RawJSONObject);
  // 9.
  CreateDataPropertyOrThrow(obj, 'rawJSON', jsonString);
  // 10.
  SetIntegrityLevel(obj, 'frozen');
  // 11.
  return obj;
}
