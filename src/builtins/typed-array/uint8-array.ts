/** The base64 and hexadecimal methods that only Uint8Array has. */

import {
  activeFunctionName,
  append,
  type Arguments,
  CreateDataPropertyOrThrow,
  describe,
  Get,
  GetOptionsObject,
  GetValueFromBuffer,
  intrinsic,
  type ObjectValue,
  OrdinaryObjectCreate,
  type RawBytes,
  RequireInternalSlot,
  SetValueInBuffer,
  ThrowCompletion,
  throwTypeError,
  ToBoolean,
  TypedArray,
  TypedArrayLength,
  ValidateTypedArrayBounds,
  type Value,
} from '../../spec/index.ts';
import { AllocateTypedArray } from './constructors.ts';
import { type Alphabet, encodeBase64, FromBase64, FromHex, type LastChunkHandling } from './encodings.ts';

const ALPHABETS: readonly Alphabet[] = ['base64', 'base64url'];
const LAST_CHUNK_HANDLINGS: readonly LastChunkHandling[] = ['loose', 'strict', 'stop-before-partial'];

function requireString(value: Value): asserts value is string {
  if (typeof value !== 'string') throwTypeError(`${activeFunctionName()} needs a string, not ${describe(value)}`);
}

/** The value is not converted to a string. */
function choose<Choice extends string>(option: string, value: Value, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === value);
  if (choice === undefined)
    throwTypeError(`${option} must be one of ${choices.map(describe).join(', ')}, not ${describe(value)}`);
  return choice;
}

function progress(read: number, written: number): ObjectValue {
  const resultObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  CreateDataPropertyOrThrow(resultObj, 'read', read);
  CreateDataPropertyOrThrow(resultObj, 'written', written);
  return resultObj;
}

/** @spec sec-uint8array.frombase64 */
export function Uint8Array_fromBase64([string, options]: Arguments): Value {
  // 1.
  requireString(string);
  // 2.
  const opts = GetOptionsObject(options);
  // 3.
  let alphabetOption = Get(opts, 'alphabet');
  // 4.
  if (alphabetOption === undefined) alphabetOption = 'base64';
  // 5.
  const alphabet = choose('alphabet', alphabetOption, ALPHABETS);
  // 6.
  let lastChunkOption = Get(opts, 'lastChunkHandling');
  // 7.
  if (lastChunkOption === undefined) lastChunkOption = 'loose';
  // 8.
  const lastChunkHandling = choose('lastChunkHandling', lastChunkOption, LAST_CHUNK_HANDLINGS);
  // 9.
  const result = FromBase64(string, alphabet, lastChunkHandling);
  // 10.
  if (result.error !== undefined) {
    // 10.a.
    throw new ThrowCompletion(result.error);
  }
  // 11-12. never a subclass
  const ta = AllocateTypedArray('uint8', intrinsic('%Uint8Array%'), '%Uint8Array.prototype%', result.bytes.length);
  // 13-14.
  ta.viewedArrayBuffer.block.write(0, result.bytes);
  // 15.
  return ta;
}

/** @spec sec-uint8array.fromhex */
export function Uint8Array_fromHex([string]: Arguments): Value {
  // 1.
  requireString(string);
  // 2.
  const result = FromHex(string);
  // 3.
  if (result.error !== undefined) {
    // 3.a.
    throw new ThrowCompletion(result.error);
  }
  // 4-5. never a subclass
  const ta = AllocateTypedArray('uint8', intrinsic('%Uint8Array%'), '%Uint8Array.prototype%', result.bytes.length);
  // 6-7.
  ta.viewedArrayBuffer.block.write(0, result.bytes);
  // 8.
  return ta;
}

/** @spec sec-uint8array.prototype.setfrombase64 */
export function Uint8Array_prototype_setFromBase64([string, options]: Arguments, into: Value): Value {
  // 1-2.
  ValidateUint8Array(into);
  // 3.
  requireString(string);
  // 4.
  const opts = GetOptionsObject(options);
  // 5.
  let alphabetOption = Get(opts, 'alphabet');
  // 6.
  if (alphabetOption === undefined) alphabetOption = 'base64';
  // 7.
  const alphabet = choose('alphabet', alphabetOption, ALPHABETS);
  // 8.
  let lastChunkOption = Get(opts, 'lastChunkHandling');
  // 9.
  if (lastChunkOption === undefined) lastChunkOption = 'loose';
  // 10.
  const lastChunkHandling = choose('lastChunkHandling', lastChunkOption, LAST_CHUNK_HANDLINGS);
  // 11.
  const taRecord = ValidateTypedArrayBounds(into, 'seq-cst');
  // 12.
  const byteLength = TypedArrayLength(taRecord);
  // 13.
  const result = FromBase64(string, alphabet, lastChunkHandling, byteLength);
  // 14-18. what came before an error is written all the same
  SetUint8ArrayBytes(into, result.bytes);
  // 19.
  if (result.error !== undefined) {
    // 19.a.
    throw new ThrowCompletion(result.error);
  }
  // 20-23.
  return progress(result.read, result.bytes.length);
}

/** @spec sec-uint8array.prototype.setfromhex */
export function Uint8Array_prototype_setFromHex([string]: Arguments, into: Value): Value {
  // 1-2.
  ValidateUint8Array(into);
  // 3.
  requireString(string);
  // 4.
  const taRecord = ValidateTypedArrayBounds(into, 'seq-cst');
  // 5.
  const byteLength = TypedArrayLength(taRecord);
  // 6.
  const result = FromHex(string, byteLength);
  // 7-11. what came before an error is written all the same
  SetUint8ArrayBytes(into, result.bytes);
  // 12.
  if (result.error !== undefined) {
    // 12.a.
    throw new ThrowCompletion(result.error);
  }
  // 13-16.
  return progress(result.read, result.bytes.length);
}

/** @spec sec-uint8array.prototype.tobase64 */
export function Uint8Array_prototype_toBase64([options]: Arguments, obj: Value): Value {
  // 1-2.
  ValidateUint8Array(obj);
  // 3.
  const opts = GetOptionsObject(options);
  // 4.
  let alphabetOption = Get(opts, 'alphabet');
  // 5.
  if (alphabetOption === undefined) alphabetOption = 'base64';
  // 6.
  const alphabet = choose('alphabet', alphabetOption, ALPHABETS);
  // 7.
  const omitPadding = ToBoolean(Get(opts, 'omitPadding'));
  // 8.
  const toEncode = GetUint8ArrayBytes(obj);
  // 9-11.
  return encodeBase64(toEncode, alphabet, omitPadding);
}

/** @spec sec-uint8array.prototype.tohex */
export function Uint8Array_prototype_toHex(_args: Arguments, obj: Value): Value {
  // 1-2.
  ValidateUint8Array(obj);
  // 3.
  const toEncode = GetUint8ArrayBytes(obj);
  // 4-6.
  return toEncode.map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** @spec sec-validateuint8array */
function ValidateUint8Array(ta: Value): asserts ta is TypedArray {
  // 1.
  RequireInternalSlot(ta, TypedArray, 'a Uint8Array');
  // 2.
  if (ta.elementType !== 'uint8') throwTypeError(`${activeFunctionName()} needs a Uint8Array, not ${describe(ta)}`);
  // 3.
}

/** @spec sec-getuint8arraybytes */
function GetUint8ArrayBytes(ta: TypedArray): RawBytes {
  // 1-2.
  const taRecord = ValidateTypedArrayBounds(ta, 'seq-cst');
  // 3.
  const length = TypedArrayLength(taRecord);
  // 4-7.
  const bytes: number[] = [];
  for (let index = 0; index < length; index++) {
    append(
      bytes,
      GetValueFromBuffer(ta.viewedArrayBuffer, ta.byteOffset + index, 'uint8', true, 'unordered') as number,
    );
  }
  // 8.
  return bytes;
}

/** @spec sec-setuint8arraybytes */
function SetUint8ArrayBytes(into: TypedArray, bytes: RawBytes): void {
  // 1-3.
  let index = 0;
  // 4.
  while (index < bytes.length) {
    // 4.a-c.
    SetValueInBuffer(into.viewedArrayBuffer, into.byteOffset + index, 'uint8', bytes[index], true, 'unordered');
    // 4.d.
    index++;
  }
  // 5. every byte has been stored
}
