import {
  agent,
  assert,
  type Constructor,
  currentRealm,
  type Environment,
  FunctionEnvironment,
  type ObjectValue,
  Reference,
  type ThisEnvironment,
  UNRESOLVABLE,
  type Value,
} from '../index.ts';

/** @spec sec-getidentifierreference */
export function GetIdentifierReference(envRecord: Environment | null, name: string, strict: boolean): Reference {
  // 1-1.
  if (envRecord === null) return new Reference(UNRESOLVABLE, name, strict);
  // 2.
  const exists = envRecord.HasBinding(name);
  // 3-3.
  if (exists) return new Reference(envRecord, name, strict);
  // 4-5.
  return GetIdentifierReference(envRecord.outerEnv, name, strict);
}

/**
 * `strict` is that of the code being evaluated, which the caller knows.
 * @spec sec-resolvebinding
 */
export function ResolveBinding(name: string, strict: boolean, envRecord?: Environment): Reference {
  // 1-2.
  envRecord ??= agent.running.lexicalEnvironment;
  // 3-4.
  return GetIdentifierReference(envRecord, name, strict);
}

/** @spec sec-getthisenvironment */
export function GetThisEnvironment(): ThisEnvironment {
  // 1.
  let envRecord = agent.running.lexicalEnvironment;
  // 2.
  for (;;) {
    // 2.a-b. blocks and arrow functions have no this
    if (envRecord.HasThisBinding()) return envRecord as ThisEnvironment;
    // 2.c-e.
    envRecord = envRecord.outerEnv as Environment;
  }
}

/** @spec sec-resolvethisbinding */
export function ResolveThisBinding(): Value {
  // 1.
  const envRecord = GetThisEnvironment();
  // 2.
  return envRecord.GetThisBinding();
}

/** @spec sec-getnewtarget */
export function GetNewTarget(): Constructor | undefined {
  // 1.
  const envRecord = GetThisEnvironment();
  // 2.
  assert(envRecord instanceof FunctionEnvironment);
  // 3.
  return envRecord.newTarget;
}

/** @spec sec-getglobalobject */
export function GetGlobalObject(): ObjectValue {
  // 1-2.
  return currentRealm().globalObject;
}
