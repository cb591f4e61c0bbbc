/**
 * Identifiers without Reference Records. The environments around an identifier have the same layouts each time that it
 * is evaluated, unless one is a `with` or is open to `eval`, so the place of its binding is looked up only once.
 */

import type { Identifier } from '../../parser/index.ts';
import {
  agent,
  DeclarativeEnvironment,
  type Empty,
  EMPTY,
  type Environment,
  GlobalEnvironment,
  isEmpty,
  type Value,
} from '../../spec/index.ts';

// Values of `hops` that are no distance.
const UNKNOWN = -1;
const DYNAMIC = -2;
const GLOBAL = -3;

function cachePlace(node: Identifier): void {
  let env: Environment | null = agent.running.lexicalEnvironment;
  for (let hops = 0; env instanceof DeclarativeEnvironment && !env.openToEval; hops++, env = env.outerEnv) {
    node.slot = env.layout.slotOf(node.name);
    if (node.slot >= 0) {
      node.hops = hops;
      return;
    }
  }
  node.hops = env instanceof GlobalEnvironment ? GLOBAL : DYNAMIC;
}

/** The declarative environment in whose slot `node.slot` the binding is, if that can be told without running guest code. */
export function environmentOf(node: Identifier): DeclarativeEnvironment | undefined {
  if (node.hops === UNKNOWN) cachePlace(node);
  let { hops } = node;
  if (hops >= 0) {
    let env = agent.running.lexicalEnvironment;
    for (; hops > 0; hops--) env = env.outerEnv as Environment;
    return env as DeclarativeEnvironment;
  }
  if (hops === DYNAMIC) return undefined;
  const { declarativeRecord } = agent.running.realm.globalEnv;
  node.slot = declarativeRecord.layout.slotOf(node.name);
  return node.slot >= 0 ? declarativeRecord : undefined;
}

/** The identifier's value, or EMPTY if reading it takes the spec's steps. A value is never that of a `with` object. */
export function tryReadIdentifier(node: Identifier): Value | Empty {
  const env = environmentOf(node);
  if (env !== undefined) return env.values[node.slot];
  if (node.hops !== GLOBAL) return EMPTY;
  const property = agent.running.realm.globalObject.ownProperty(node.name);
  return property?.writable === undefined ? EMPTY : property.value;
}

/** The same as environmentOf, if the binding is mutable and initialized. It then stays so. */
export function writableEnvironmentOf(node: Identifier): DeclarativeEnvironment | undefined {
  const env = environmentOf(node);
  return env?.layout.kinds[node.slot] === 'mutable' && !isEmpty(env.values[node.slot]) ? env : undefined;
}
