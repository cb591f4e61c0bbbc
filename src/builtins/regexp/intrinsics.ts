import { type IntrinsicTable, Symbols } from '../../spec/index.ts';
import { accessor, builtinConstructor, builtinObject, link, method, toStringTag } from '../define.ts';
import { get_RegExp_species, RegExp_constructor } from './constructor.ts';
import { RegExp_escape } from './escape.ts';
import { RegExp_prototype_exec } from './exec.ts';
import { FLAG_GETTERS } from './flags.ts';
import { RegExp_prototype_match, RegExp_prototype_matchAll, RegExp_prototype_search } from './match.ts';
import {
  get_RegExp_prototype_source,
  RegExp_prototype_compile,
  RegExp_prototype_test,
  RegExp_prototype_toString,
} from './prototype.ts';
import { RegExp_prototype_replace } from './replace.ts';
import { RegExp_prototype_split } from './split.ts';
import { RegExpStringIteratorPrototype_next } from './string-iterator.ts';

export const regexpIntrinsics: IntrinsicTable = {
  '%RegExp%': builtinConstructor('RegExp', 2, RegExp_constructor, {
    members: () => [method('escape', 1, RegExp_escape), accessor(Symbols.species, get_RegExp_species)],
  }),
  '%RegExp.prototype%': builtinObject({
    members: () => [
      link('constructor', '%RegExp%'),
      method('exec', 1, RegExp_prototype_exec),
      ...FLAG_GETTERS.map(([name, getter]) => accessor(name, getter)),
      accessor('source', get_RegExp_prototype_source),
      method('compile', 2, RegExp_prototype_compile),
      method('test', 1, RegExp_prototype_test),
      method('toString', 0, RegExp_prototype_toString),
      method(Symbols.match, 1, RegExp_prototype_match),
      method(Symbols.matchAll, 1, RegExp_prototype_matchAll),
      method(Symbols.replace, 2, RegExp_prototype_replace),
      method(Symbols.search, 1, RegExp_prototype_search),
      method(Symbols.split, 2, RegExp_prototype_split),
    ],
  }),
  '%RegExpStringIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    members: () => [method('next', 0, RegExpStringIteratorPrototype_next), toStringTag('RegExp String Iterator')],
  }),
};
