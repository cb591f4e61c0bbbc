/** In the node host a timer's handle is an object, through which a program can let the run end without the timer. */

import { method } from '../../builtins/index.ts';
import {
  currentRealm,
  describe,
  intrinsic,
  ObjectValue,
  type Realm,
  Symbols,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { currentHost } from '../current-host.ts';

const prototypes = new WeakMap<Realm, ObjectValue>();

export class TimerHandle extends ObjectValue {
  constructor(readonly id: number) {
    super(prototypeIn(currentRealm()));
  }
}

function idOf(handle: Value): number {
  return handle instanceof TimerHandle ? handle.id : throwTypeError(`this must be a timer, not ${describe(handle)}`);
}

function prototypeIn(realm: Realm): ObjectValue {
  let prototype = prototypes.get(realm);
  if (prototype !== undefined) return prototype;
  prototypes.set(realm, (prototype = new ObjectValue(intrinsic('%Object.prototype%'))));
  const { unreferenced } = currentHost().timers;
  const members = [
    method('hasRef', 0, (_args, handle) => !unreferenced.has(idOf(handle))),
    method('ref', 0, (_args, handle) => (unreferenced.delete(idOf(handle)), handle)),
    method('unref', 0, (_args, handle) => (unreferenced.add(idOf(handle)), handle)),
    method(Symbols.toPrimitive, 0, (_args, handle) => idOf(handle)),
  ];
  for (const member of members) member(prototype, realm);
  return prototype;
}
