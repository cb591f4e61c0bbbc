/** Looks into environments without running any step. */

import {
  DeclarativeEnvironment,
  type Environment,
  type ExecutionContext,
  GlobalEnvironment,
  isEmpty,
  ObjectEnvironment,
} from '../../../spec/index.ts';

/** There is no such binding, it is uninitialized, or only running code could tell its value. */
export const ABSENT = Symbol('absent');

/** The half of the global environment that has the name. Any other environment is whole. */
export function recordOf(env: Environment, name: string): Environment {
  if (!(env instanceof GlobalEnvironment)) return env;
  return env.declarativeRecord.layout.slotOf(name) >= 0 ? env.declarativeRecord : env.objectRecord;
}

export function peekBinding(env: Environment, name: string): unknown {
  const record = recordOf(env, name);
  if (record instanceof ObjectEnvironment) {
    const property = record.bindingObject.ownProperty(name);
    return property?.writable === undefined ? ABSENT : property.value;
  }
  const slot = record instanceof DeclarativeEnvironment ? record.layout.slotOf(name) : -1;
  const value = slot < 0 ? ABSENT : (record as DeclarativeEnvironment).values[slot];
  return isEmpty(value) ? ABSENT : value;
}

export function isMutable(env: Environment, name: string): boolean {
  const record = recordOf(env, name);
  if (record instanceof ObjectEnvironment) return record.bindingObject.ownProperty(name)?.writable === true;
  return (
    record instanceof DeclarativeEnvironment && !record.layout.kinds[record.layout.slotOf(name)]?.endsWith('immutable')
  );
}

/** The environments from that one outwards. */
export function* chainFrom(innermost: Environment | undefined): Generator<Environment> {
  for (let env: Environment | null = innermost ?? null; env !== null; env = env.outerEnv) yield env;
}

export function isVisible(env: Environment, context: ExecutionContext | undefined): boolean {
  return [...chainFrom(context?.lexicalEnvironment)].includes(env);
}
