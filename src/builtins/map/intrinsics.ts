import { type IntrinsicTable, Symbols } from '../../spec/index.ts';
import { accessor, builtinConstructor, builtinFunction, builtinObject, link, method, toStringTag } from '../define.ts';
import { get_Map_species, Map_constructor, Map_groupBy } from './constructor.ts';
import {
  Map_prototype_entries,
  Map_prototype_keys,
  Map_prototype_values,
  MapIteratorPrototype_next,
} from './iterator.ts';
import {
  get_Map_prototype_size,
  Map_prototype_clear,
  Map_prototype_delete,
  Map_prototype_forEach,
  Map_prototype_get,
  Map_prototype_getOrInsert,
  Map_prototype_getOrInsertComputed,
  Map_prototype_has,
  Map_prototype_set,
} from './prototype.ts';

export const mapIntrinsics: IntrinsicTable = {
  '%Map%': builtinConstructor('Map', 0, Map_constructor, {
    members: () => [method('groupBy', 2, Map_groupBy), accessor(Symbols.species, get_Map_species)],
  }),
  '%Map.prototype%': builtinObject({
    members: () => [
      link('constructor', '%Map%'),
      method('clear', 0, Map_prototype_clear),
      method('delete', 1, Map_prototype_delete),
      link('entries', '%Map.prototype.entries%'),
      method('forEach', 1, Map_prototype_forEach),
      method('get', 1, Map_prototype_get),
      method('getOrInsert', 2, Map_prototype_getOrInsert),
      method('getOrInsertComputed', 2, Map_prototype_getOrInsertComputed),
      method('has', 1, Map_prototype_has),
      method('keys', 0, Map_prototype_keys),
      method('set', 2, Map_prototype_set),
      accessor('size', get_Map_prototype_size),
      method('values', 0, Map_prototype_values),
      link(Symbols.iterator, '%Map.prototype.entries%'),
      toStringTag('Map'),
    ],
  }),
  '%Map.prototype.entries%': builtinFunction('entries', 0, Map_prototype_entries),
  '%MapIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    members: () => [method('next', 0, MapIteratorPrototype_next), toStringTag('Map Iterator')],
  }),
};
