import { type IntrinsicTable, Symbols } from '../../spec/index.ts';
import { accessor, builtinConstructor, builtinFunction, builtinObject, link, method, toStringTag } from '../define.ts';
import { get_Set_species, Set_constructor } from './constructor.ts';
import { Set_prototype_entries, Set_prototype_values, SetIteratorPrototype_next } from './iterator.ts';
import {
  get_Set_prototype_size,
  Set_prototype_add,
  Set_prototype_clear,
  Set_prototype_delete,
  Set_prototype_forEach,
  Set_prototype_has,
} from './prototype.ts';
import {
  Set_prototype_difference,
  Set_prototype_intersection,
  Set_prototype_isDisjointFrom,
  Set_prototype_isSubsetOf,
  Set_prototype_isSupersetOf,
  Set_prototype_symmetricDifference,
  Set_prototype_union,
} from './set-methods.ts';

export const setIntrinsics: IntrinsicTable = {
  '%Set%': builtinConstructor('Set', 0, Set_constructor, {
    members: () => [accessor(Symbols.species, get_Set_species)],
  }),
  '%Set.prototype%': builtinObject({
    members: () => [
      link('constructor', '%Set%'),
      method('add', 1, Set_prototype_add),
      method('clear', 0, Set_prototype_clear),
      method('delete', 1, Set_prototype_delete),
      method('difference', 1, Set_prototype_difference),
      method('entries', 0, Set_prototype_entries),
      method('forEach', 1, Set_prototype_forEach),
      method('has', 1, Set_prototype_has),
      method('intersection', 1, Set_prototype_intersection),
      method('isDisjointFrom', 1, Set_prototype_isDisjointFrom),
      method('isSubsetOf', 1, Set_prototype_isSubsetOf),
      method('isSupersetOf', 1, Set_prototype_isSupersetOf),
      link('keys', '%Set.prototype.values%'),
      accessor('size', get_Set_prototype_size),
      method('symmetricDifference', 1, Set_prototype_symmetricDifference),
      method('union', 1, Set_prototype_union),
      link('values', '%Set.prototype.values%'),
      link(Symbols.iterator, '%Set.prototype.values%'),
      toStringTag('Set'),
    ],
  }),
  '%Set.prototype.values%': builtinFunction('values', 0, Set_prototype_values),
  '%SetIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    members: () => [method('next', 0, SetIteratorPrototype_next), toStringTag('Set Iterator')],
  }),
};
