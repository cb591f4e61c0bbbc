import { type BuiltinSteps, ELEMENT_TYPES, type ElementType, type IntrinsicTable, Symbols } from '../../spec/index.ts';
import {
  accessor,
  builtinConstructor,
  builtinFunction,
  builtinObject,
  data,
  FIXED,
  link,
  type Member,
  method,
} from '../define.ts';
import { TypedArray_constructor } from './constructors.ts';
import {
  TypedArray_prototype_slice,
  TypedArray_prototype_subarray,
  TypedArray_prototype_toReversed,
  TypedArray_prototype_with,
} from './copying.ts';
import { AbstractTypedArray_constructor, get_TypedArray_species, TypedArray_from, TypedArray_of } from './creating.ts';
import {
  get_TypedArray_prototype_buffer,
  get_TypedArray_prototype_byteLength,
  get_TypedArray_prototype_byteOffset,
  get_TypedArray_prototype_length,
  get_TypedArray_prototype_toStringTag,
} from './getters.ts';
import { TypedArray_prototype_join, TypedArray_prototype_toLocaleString } from './joining.ts';
import {
  TypedArray_prototype_copyWithin,
  TypedArray_prototype_fill,
  TypedArray_prototype_reverse,
  TypedArray_prototype_set,
} from './overwriting.ts';
import {
  TypedArray_prototype_at,
  TypedArray_prototype_find,
  TypedArray_prototype_findIndex,
  TypedArray_prototype_findLast,
  TypedArray_prototype_findLastIndex,
  TypedArray_prototype_includes,
  TypedArray_prototype_indexOf,
  TypedArray_prototype_lastIndexOf,
} from './searching.ts';
import { TypedArray_prototype_sort, TypedArray_prototype_toSorted } from './sorting.ts';
import {
  Uint8Array_fromBase64,
  Uint8Array_fromHex,
  Uint8Array_prototype_setFromBase64,
  Uint8Array_prototype_setFromHex,
  Uint8Array_prototype_toBase64,
  Uint8Array_prototype_toHex,
} from './uint8-array.ts';
import {
  TypedArray_prototype_entries,
  TypedArray_prototype_every,
  TypedArray_prototype_filter,
  TypedArray_prototype_forEach,
  TypedArray_prototype_keys,
  TypedArray_prototype_map,
  TypedArray_prototype_reduce,
  TypedArray_prototype_reduceRight,
  TypedArray_prototype_some,
  TypedArray_prototype_values,
} from './visiting.ts';

/** A concrete constructor and its prototype, with any members beyond those that all have. */
function concreteType(type: ElementType, statics: Member[] = [], methods: Member[] = []): IntrinsicTable {
  const { constructorName: name, size } = ELEMENT_TYPES[type];
  const bytesPerElement = data('BYTES_PER_ELEMENT', size, FIXED);
  const steps: BuiltinSteps = (args, _thisValue, newTarget) => TypedArray_constructor(type, args, newTarget);
  return {
    [`%${name}%`]: builtinConstructor(name, 3, steps, {
      inherits: '%TypedArray%',
      members: () => [bytesPerElement, ...statics],
    }),
    [`%${name}.prototype%`]: builtinObject({
      inherits: '%TypedArray.prototype%',
      members: () => [link('constructor', `%${name}%`), bytesPerElement, ...methods],
    }),
  };
}

const plainTypes = (Object.keys(ELEMENT_TYPES) as ElementType[]).filter((type) => type !== 'uint8');

export const typedArrayIntrinsics: IntrinsicTable = {
  '%TypedArray%': builtinConstructor('TypedArray', 0, AbstractTypedArray_constructor, {
    members: () => [
      method('from', 1, TypedArray_from),
      method('of', 0, TypedArray_of),
      accessor(Symbols.species, get_TypedArray_species),
    ],
  }),
  '%TypedArray.prototype%': builtinObject({
    members: () => [
      link('constructor', '%TypedArray%'),
      method('at', 1, TypedArray_prototype_at),
      accessor('buffer', get_TypedArray_prototype_buffer),
      accessor('byteLength', get_TypedArray_prototype_byteLength),
      accessor('byteOffset', get_TypedArray_prototype_byteOffset),
      method('copyWithin', 2, TypedArray_prototype_copyWithin),
      method('entries', 0, TypedArray_prototype_entries),
      method('every', 1, TypedArray_prototype_every),
      method('fill', 1, TypedArray_prototype_fill),
      method('filter', 1, TypedArray_prototype_filter),
      method('find', 1, TypedArray_prototype_find),
      method('findIndex', 1, TypedArray_prototype_findIndex),
      method('findLast', 1, TypedArray_prototype_findLast),
      method('findLastIndex', 1, TypedArray_prototype_findLastIndex),
      method('forEach', 1, TypedArray_prototype_forEach),
      method('includes', 1, TypedArray_prototype_includes),
      method('indexOf', 1, TypedArray_prototype_indexOf),
      method('join', 1, TypedArray_prototype_join),
      method('keys', 0, TypedArray_prototype_keys),
      method('lastIndexOf', 1, TypedArray_prototype_lastIndexOf),
      accessor('length', get_TypedArray_prototype_length),
      method('map', 1, TypedArray_prototype_map),
      method('reduce', 1, TypedArray_prototype_reduce),
      method('reduceRight', 1, TypedArray_prototype_reduceRight),
      method('reverse', 0, TypedArray_prototype_reverse),
      method('set', 1, TypedArray_prototype_set),
      method('slice', 2, TypedArray_prototype_slice),
      method('some', 1, TypedArray_prototype_some),
      method('sort', 1, TypedArray_prototype_sort),
      method('subarray', 2, TypedArray_prototype_subarray),
      method('toLocaleString', 0, TypedArray_prototype_toLocaleString),
      method('toReversed', 0, TypedArray_prototype_toReversed),
      method('toSorted', 1, TypedArray_prototype_toSorted),
      link('toString', '%Array.prototype.toString%'),
      link('values', '%TypedArray.prototype.values%'),
      method('with', 2, TypedArray_prototype_with),
      link(Symbols.iterator, '%TypedArray.prototype.values%'),
      accessor(Symbols.toStringTag, get_TypedArray_prototype_toStringTag),
    ],
  }),
  '%TypedArray.prototype.values%': builtinFunction('values', 0, TypedArray_prototype_values),
  ...Object.assign({}, ...plainTypes.map((type) => concreteType(type))),
  ...concreteType(
    'uint8',
    [method('fromBase64', 1, Uint8Array_fromBase64), method('fromHex', 1, Uint8Array_fromHex)],
    [
      method('setFromBase64', 1, Uint8Array_prototype_setFromBase64),
      method('setFromHex', 1, Uint8Array_prototype_setFromHex),
      method('toBase64', 0, Uint8Array_prototype_toBase64),
      method('toHex', 0, Uint8Array_prototype_toHex),
    ],
  ),
};
