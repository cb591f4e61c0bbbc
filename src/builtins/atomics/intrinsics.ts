import type { IntrinsicTable } from '../../spec/index.ts';
import { builtinObject, method, toStringTag } from '../define.ts';
import {
  Atomics_add,
  Atomics_and,
  Atomics_compareExchange,
  Atomics_exchange,
  Atomics_isLockFree,
  Atomics_load,
  Atomics_or,
  Atomics_store,
  Atomics_sub,
  Atomics_xor,
} from './accessing.ts';
import { Atomics_notify, Atomics_pause, Atomics_wait, Atomics_waitAsync } from './waiting.ts';

export const atomicsIntrinsics: IntrinsicTable = {
  '%Atomics%': builtinObject({
    members: () => [
      method('add', 3, Atomics_add),
      method('and', 3, Atomics_and),
      method('compareExchange', 4, Atomics_compareExchange),
      method('exchange', 3, Atomics_exchange),
      method('isLockFree', 1, Atomics_isLockFree),
      method('load', 2, Atomics_load),
      method('notify', 3, Atomics_notify),
      method('or', 3, Atomics_or),
      method('pause', 0, Atomics_pause),
      method('store', 3, Atomics_store),
      method('sub', 3, Atomics_sub),
      method('wait', 4, Atomics_wait),
      method('waitAsync', 4, Atomics_waitAsync),
      method('xor', 3, Atomics_xor),
      toStringTag('Atomics'),
    ],
  }),
};
