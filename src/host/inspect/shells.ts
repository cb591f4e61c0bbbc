/** For each kind of guest object, an empty host object of the same kind. */

import {
  ArrayObject,
  BigIntObject,
  BooleanObject,
  NumberObject,
  type ObjectValue,
  type Primitive,
  PromiseObject,
  StringObject,
  SymbolObject,
} from '../../spec/index.ts';
import type { Shell } from './mirror.ts';

export const HOST_TYPED_ARRAYS = [];

function promiseShell({ promiseState, promiseResult }: PromiseObject): Shell {
  let settle: (result: unknown) => void;
  const host = new Promise((resolve, reject) => (settle = promiseState === 'rejected' ? reject : resolve));
  if (promiseState === 'rejected') host.catch(() => {});
  return { host, fill: ({ reflect }) => promiseState !== 'pending' && settle(reflect(promiseResult)) };
}

function boxedPrimitive(obj: ObjectValue): Primitive {
  if (obj instanceof StringObject) return obj.stringData;
  if (obj instanceof NumberObject) return obj.numberData;
  if (obj instanceof BooleanObject) return obj.booleanData;
  if (obj instanceof SymbolObject) return obj.symbolData;
  return obj instanceof BigIntObject ? obj.bigIntData : undefined;
}

export function shellOf(obj: ObjectValue): Shell {
  if (obj instanceof ArrayObject) return { host: new Array(obj.length) };
  if (obj.isCallable) return { host: () => {} };
  if (obj instanceof PromiseObject) return promiseShell(obj);
  return { host: Object(boxedPrimitive(obj)) };
}
