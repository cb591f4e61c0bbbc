/**
 * Identifiers without Reference Records. The environments around an identifier have the same layouts each time that it
 * is evaluated, unless one is a `with` or is open to `eval`, so the place of its binding is looked up only once.
 */

import type { Identifier, ThisExpression } from '../../parser/index.ts';
import {
  ABSENT,
  ACCESSOR,
  agent,
  type BindingLayout,
  DeclarativeEnvironment,
  type Empty,
  EMPTY,
  type Environment,
  FunctionEnvironment,
  GlobalEnvironment,
  isEmpty,
  type Place,
  PropertyCache,
  Reference,
  ResolveBinding,
  slotAt,
  type Value,
  valueAt,
  WRITABLE,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import { at } from '../position.ts';

declare module 'acorn' {
  interface Identifier {
    /** For a global name: the layout of the global lexical bindings in which `slot` was looked up. */
    layout?: BindingLayout;
    /** For a global name: its place in the global object. */
    cache?: PropertyCache;
  }

  interface ThisExpression {
    hops: number;
  }
}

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
  if (node.hops === GLOBAL) node.cache = new PropertyCache(node.name);
}

function environmentAt(hops: number): DeclarativeEnvironment {
  const env = agent.running.lexicalEnvironment;
  return (hops === 0 ? env : hops === 1 ? env.outerEnv : ancestorOf(env, hops)) as DeclarativeEnvironment;
}

function ancestorOf(env: Environment, hops: number): Environment {
  for (; hops > 0; hops--) env = env.outerEnv as Environment;
  return env;
}

/** The declarative environment in whose slot `node.slot` the binding is, if that can be told without running guest code. */
export function environmentOf(node: Identifier): DeclarativeEnvironment | undefined {
  if (node.hops === UNKNOWN) cachePlace(node);
  if (node.hops >= 0) return environmentAt(node.hops);
  if (node.hops === DYNAMIC) return undefined;
  const { declarativeRecord } = agent.running.realm.globalEnv;
  if (node.layout !== declarativeRecord.layout) {
    node.layout = declarativeRecord.layout;
    node.slot = node.layout.slotOf(node.name);
  }
  return node.slot >= 0 ? declarativeRecord : undefined;
}

/** For a name that is in no declarative environment: its place in the global object, or a negative one. */
function globalPlaceOf({ cache }: Identifier): Place {
  return cache === undefined ? ABSENT : cache.placeIn(agent.running.realm.globalObject.shape);
}

/** The identifier's value, or EMPTY if reading it takes the spec's steps. A value is never that of a `with` object. */
export function tryReadIdentifier(node: Identifier): Value | Empty {
  const hops = node.hops;
  return hops >= 0 ? environmentAt(hops).values[node.slot] : tryReadDistant(node);
}

function tryReadDistant(node: Identifier): Value | Empty {
  const env = environmentOf(node);
  if (env !== undefined) return env.values[node.slot];
  const place = globalPlaceOf(node);
  return place < 0 || (place & ACCESSOR) !== 0 ? EMPTY : valueAt(agent.running.realm.globalObject, place);
}

/** Assigns to an initialized variable or a writable global property. False if it has done nothing. */
export function tryWriteIdentifier(node: Identifier, value: Value): boolean {
  const env = environmentOf(node);
  if (env !== undefined) {
    const { values } = env;
    const { slot } = node;
    if (env.layout.kinds[slot] !== 'mutable' || isEmpty(values[slot])) return false;
    values[slot] = value;
    return true;
  }
  const place = globalPlaceOf(node);
  if (place < 0 || (place & WRITABLE) === 0) return false;
  agent.running.realm.globalObject.slots[slotAt(place)] = value;
  return true;
}

/** Initializes the binding of a declaration. False if it has done nothing. */
export function tryInitializeIdentifier(node: Identifier, value: Value): boolean {
  const env = environmentOf(node);
  if (env !== undefined) env.values[node.slot] = value;
  return env !== undefined;
}

/** Whether the name resolves without running guest code, and `writeIdentifier` can later stand in for PutValue. */
export function isResolved(node: Identifier): boolean {
  return node.hops >= 0 || environmentOf(node) !== undefined || globalPlaceOf(node) >= 0;
}

/** PutValue, for an identifier that was resolved before the value was evaluated. */
export function writeIdentifier(node: Identifier, value: Value, assignment: SourceSpan): void {
  if (tryWriteIdentifier(node, value)) return;
  at(assignment);
  const env = node.hops >= 0 ? environmentAt(node.hops) : agent.running.realm.globalEnv;
  env.SetMutableBinding(node.name, value, node.strict);
}

/** The value of `this`, or EMPTY if it is not a function's, or is not bound yet. */
export function tryReadThis(node: ThisExpression): Value | Empty {
  if (node.hops === UNKNOWN) node.hops = hopsToThis();
  if (node.hops < 0) return EMPTY;
  const env = environmentAt(node.hops) as FunctionEnvironment;
  return env.thisBindingStatus === 'initialized' ? env.thisValue : EMPTY;
}

function hopsToThis(): number {
  let hops = 0;
  let env = agent.running.lexicalEnvironment;
  for (; !env.HasThisBinding(); hops++) env = env.outerEnv as Environment;
  return env instanceof FunctionEnvironment ? hops : DYNAMIC;
}

/** ResolveBinding, from the identifier's cache where it has one. */
export function resolveIdentifier(node: Identifier): Reference {
  const cached = environmentOf(node);
  return cached === undefined ? ResolveBinding(node.name, node.strict) : new Reference(cached, node.name, node.strict);
}
