import { type IntrinsicTable, Symbols } from '../../spec/index.ts';
import { accessor, builtinConstructor, builtinObject, method, toStringTag } from '../define.ts';
import {
  Iterator_prototype_drop,
  Iterator_prototype_filter,
  Iterator_prototype_flatMap,
  Iterator_prototype_map,
  Iterator_prototype_take,
} from './adapters.ts';
import { Iterator_concat } from './concat.ts';
import { Iterator_constructor } from './constructor.ts';
import {
  Iterator_prototype_every,
  Iterator_prototype_find,
  Iterator_prototype_forEach,
  Iterator_prototype_reduce,
  Iterator_prototype_some,
  Iterator_prototype_toArray,
} from './consumers.ts';
import { Iterator_from, WrapForValidIteratorPrototype_next, WrapForValidIteratorPrototype_return } from './from.ts';
import { IteratorHelperPrototype_next, IteratorHelperPrototype_return } from './helper.ts';
import {
  get_Iterator_prototype_constructor,
  get_Iterator_prototype_toStringTag,
  Iterator_prototype_dispose,
  Iterator_prototype_iterator,
  set_Iterator_prototype_constructor,
  set_Iterator_prototype_toStringTag,
} from './prototype.ts';
import { Iterator_zip, Iterator_zipKeyed } from './zip.ts';

export const iteratorIntrinsics: IntrinsicTable = {
  '%Iterator%': builtinConstructor('Iterator', 0, Iterator_constructor, {
    members: () => [
      method('concat', 0, Iterator_concat),
      method('from', 1, Iterator_from),
      method('zip', 1, Iterator_zip),
      method('zipKeyed', 1, Iterator_zipKeyed),
    ],
  }),
  '%Iterator.prototype%': builtinObject({
    members: () => [
      accessor('constructor', get_Iterator_prototype_constructor, set_Iterator_prototype_constructor),
      method('drop', 1, Iterator_prototype_drop),
      method('every', 1, Iterator_prototype_every),
      method('filter', 1, Iterator_prototype_filter),
      method('find', 1, Iterator_prototype_find),
      method('flatMap', 1, Iterator_prototype_flatMap),
      method('forEach', 1, Iterator_prototype_forEach),
      method('map', 1, Iterator_prototype_map),
      method('reduce', 1, Iterator_prototype_reduce),
      method('some', 1, Iterator_prototype_some),
      method('take', 1, Iterator_prototype_take),
      method('toArray', 0, Iterator_prototype_toArray),
      method(Symbols.dispose, 0, Iterator_prototype_dispose),
      method(Symbols.iterator, 0, Iterator_prototype_iterator),
      accessor(Symbols.toStringTag, get_Iterator_prototype_toStringTag, set_Iterator_prototype_toStringTag),
    ],
  }),
  '%IteratorHelperPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    members: () => [
      method('next', 0, IteratorHelperPrototype_next),
      method('return', 0, IteratorHelperPrototype_return),
      toStringTag('Iterator Helper'),
    ],
  }),
  '%WrapForValidIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    members: () => [
      method('next', 0, WrapForValidIteratorPrototype_next),
      method('return', 0, WrapForValidIteratorPrototype_return),
    ],
  }),
};
