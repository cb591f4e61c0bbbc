import { ArrayObject, type IntrinsicTable, ObjectValue, Symbols } from '../../spec/index.ts';
import { asyncSteps } from '../async-steps.ts';
import {
  accessor,
  builtinConstructor,
  builtinFunction,
  builtinObject,
  lazy,
  link,
  method,
  READ_ONLY,
  toStringTag,
} from '../define.ts';
import { Array_constructor, Array_from, Array_isArray, Array_of, get_Array_species } from './constructor.ts';
import {
  Array_prototype_concat,
  Array_prototype_flat,
  Array_prototype_flatMap,
  Array_prototype_slice,
  Array_prototype_toReversed,
  Array_prototype_toSpliced,
  Array_prototype_with,
} from './copying.ts';
import { Array_fromAsync } from './from-async.ts';
import {
  Array_prototype_entries,
  Array_prototype_keys,
  Array_prototype_values,
  ArrayIteratorPrototype_next,
} from './iterator.ts';
import { Array_prototype_join, Array_prototype_toLocaleString, Array_prototype_toString } from './joining.ts';
import { Array_prototype_copyWithin, Array_prototype_fill, Array_prototype_reverse } from './overwriting.ts';
import {
  Array_prototype_pop,
  Array_prototype_push,
  Array_prototype_shift,
  Array_prototype_splice,
  Array_prototype_unshift,
} from './resizing.ts';
import {
  Array_prototype_at,
  Array_prototype_find,
  Array_prototype_findIndex,
  Array_prototype_findLast,
  Array_prototype_findLastIndex,
  Array_prototype_includes,
  Array_prototype_indexOf,
  Array_prototype_lastIndexOf,
} from './searching.ts';
import { Array_prototype_sort, Array_prototype_toSorted } from './sorting.ts';
import {
  Array_prototype_every,
  Array_prototype_filter,
  Array_prototype_forEach,
  Array_prototype_map,
  Array_prototype_reduce,
  Array_prototype_reduceRight,
  Array_prototype_some,
} from './visiting.ts';

const UNSCOPABLE_NAMES = `at copyWithin entries fill find findIndex findLast findLastIndex flat flatMap includes keys
  toReversed toSorted toSpliced values`.split(/\s+/);

/** @covers sec-array.prototype-%symbol.unscopables% */
function createUnscopableList(): ObjectValue {
  const unscopableList = new ObjectValue(null);
  for (const name of UNSCOPABLE_NAMES)
    unscopableList.storeProperty(name, { value: true, writable: true, enumerable: true, configurable: true });
  return unscopableList;
}

export const arrayIntrinsics: IntrinsicTable = {
  '%Array%': builtinConstructor('Array', 1, Array_constructor, {
    members: () => [
      method('from', 1, Array_from),
      method('fromAsync', 1, asyncSteps(Array_fromAsync)),
      method('isArray', 1, Array_isArray),
      method('of', 0, Array_of),
      accessor(Symbols.species, get_Array_species),
    ],
  }),
  '%Array.prototype%': builtinObject({
    create: (prototype) => new ArrayObject(prototype),
    members: () => [
      link('constructor', '%Array%'),
      method('at', 1, Array_prototype_at),
      method('concat', 1, Array_prototype_concat),
      method('copyWithin', 2, Array_prototype_copyWithin),
      method('entries', 0, Array_prototype_entries),
      method('every', 1, Array_prototype_every),
      method('fill', 1, Array_prototype_fill),
      method('filter', 1, Array_prototype_filter),
      method('find', 1, Array_prototype_find),
      method('findIndex', 1, Array_prototype_findIndex),
      method('findLast', 1, Array_prototype_findLast),
      method('findLastIndex', 1, Array_prototype_findLastIndex),
      method('flat', 0, Array_prototype_flat),
      method('flatMap', 1, Array_prototype_flatMap),
      method('forEach', 1, Array_prototype_forEach),
      method('includes', 1, Array_prototype_includes),
      method('indexOf', 1, Array_prototype_indexOf),
      method('join', 1, Array_prototype_join),
      method('keys', 0, Array_prototype_keys),
      method('lastIndexOf', 1, Array_prototype_lastIndexOf),
      method('map', 1, Array_prototype_map),
      method('pop', 0, Array_prototype_pop),
      method('push', 1, Array_prototype_push),
      method('reduce', 1, Array_prototype_reduce),
      method('reduceRight', 1, Array_prototype_reduceRight),
      method('reverse', 0, Array_prototype_reverse),
      method('shift', 0, Array_prototype_shift),
      method('slice', 2, Array_prototype_slice),
      method('some', 1, Array_prototype_some),
      method('sort', 1, Array_prototype_sort),
      method('splice', 2, Array_prototype_splice),
      method('toLocaleString', 0, Array_prototype_toLocaleString),
      method('toReversed', 0, Array_prototype_toReversed),
      method('toSorted', 1, Array_prototype_toSorted),
      method('toSpliced', 2, Array_prototype_toSpliced),
      link('toString', '%Array.prototype.toString%'),
      method('unshift', 1, Array_prototype_unshift),
      link('values', '%Array.prototype.values%'),
      method('with', 2, Array_prototype_with),
      link(Symbols.iterator, '%Array.prototype.values%'),
      lazy(Symbols.unscopables, createUnscopableList, READ_ONLY),
    ],
  }),
  '%Array.prototype.toString%': builtinFunction('toString', 0, Array_prototype_toString),
  '%Array.prototype.values%': builtinFunction('values', 0, Array_prototype_values),
  '%ArrayIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    members: () => [method('next', 0, ArrayIteratorPrototype_next), toStringTag('Array Iterator')],
  }),
};
