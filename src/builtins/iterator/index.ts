import { type IntrinsicTable, Symbols } from '../../spec/index.ts';
import { accessor, builtinConstructor, builtinObject, method } from '../define.ts';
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
import {
  get_Iterator_prototype_constructor,
  get_Iterator_prototype_toStringTag,
  Iterator_prototype_dispose,
  Iterator_prototype_iterator,
  set_Iterator_prototype_constructor,
  set_Iterator_prototype_toStringTag,
} from './prototype.ts';

export const iteratorIntrinsics: IntrinsicTable = {
  '%Iterator%': builtinConstructor('Iterator', 0, Iterator_constructor, {
    members: [method('from', 1, Iterator_from)],
  }),
  '%Iterator.prototype%': builtinObject({
    members: [
      accessor('constructor', get_Iterator_prototype_constructor, set_Iterator_prototype_constructor),
      method('every', 1, Iterator_prototype_every),
      method('find', 1, Iterator_prototype_find),
      method('forEach', 1, Iterator_prototype_forEach),
      method('reduce', 1, Iterator_prototype_reduce),
      method('some', 1, Iterator_prototype_some),
      method('toArray', 0, Iterator_prototype_toArray),
      method(Symbols.dispose, 0, Iterator_prototype_dispose),
      method(Symbols.iterator, 0, Iterator_prototype_iterator),
      accessor(Symbols.toStringTag, get_Iterator_prototype_toStringTag, set_Iterator_prototype_toStringTag),
    ],
  }),
  '%WrapForValidIteratorPrototype%': builtinObject({
    inherits: '%Iterator.prototype%',
    members: [
      method('next', 0, WrapForValidIteratorPrototype_next),
      method('return', 0, WrapForValidIteratorPrototype_return),
    ],
  }),
};
