import { type IntrinsicTable, Symbols } from '../../spec/index.ts';
import { accessor, builtinConstructor, builtinObject, link, method, toStringTag } from '../define.ts';
import { Promise_allSettled } from './all-settled.ts';
import { Promise_all } from './all.ts';
import { Promise_any } from './any.ts';
import {
  get_Promise_species,
  Promise_constructor,
  Promise_reject,
  Promise_resolve,
  Promise_try,
  Promise_withResolvers,
} from './constructor.ts';
import { Promise_prototype_catch, Promise_prototype_finally, Promise_prototype_then } from './prototype.ts';
import { Promise_race } from './race.ts';

export const promiseIntrinsics: IntrinsicTable = {
  '%Promise%': builtinConstructor('Promise', 1, Promise_constructor, {
    members: () => [
      method('all', 1, Promise_all),
      method('allSettled', 1, Promise_allSettled),
      method('any', 1, Promise_any),
      method('race', 1, Promise_race),
      method('reject', 1, Promise_reject),
      method('resolve', 1, Promise_resolve),
      method('try', 1, Promise_try),
      method('withResolvers', 0, Promise_withResolvers),
      accessor(Symbols.species, get_Promise_species),
    ],
  }),
  '%Promise.prototype%': builtinObject({
    members: () => [
      link('constructor', '%Promise%'),
      method('catch', 1, Promise_prototype_catch),
      method('finally', 1, Promise_prototype_finally),
      method('then', 2, Promise_prototype_then),
      toStringTag('Promise'),
    ],
  }),
};
