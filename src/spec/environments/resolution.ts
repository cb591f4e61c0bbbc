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

/**
 * @spec sec-getidentifierreference
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function GetIdentifierReference(envRecord: Environment | null, name: string, strict: boolean): Reference {
  // 1. the search ends beyond the global scope
  if (envRecord === null) {
    // 1.a. no error yet: typeof and sloppy assignment accept an undeclared name
    return new Reference(UNRESOLVABLE, name, strict);
  }
  // 2.
  const exists = envRecord.HasBinding(name);
  // 3. the innermost scope that has the name wins
  if (exists) {
    // 3.a. a reference to the variable, whose value is not read yet
    return new Reference(envRecord, name, strict);
  }
  // 4-5. outward through the scopes around the code, not through its callers
  return GetIdentifierReference(envRecord.outerEnv, name, strict);
}

/**
 * `strict` is that of the code being evaluated, which the caller knows.
 * @spec sec-resolvebinding
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function ResolveBinding(name: string, strict: boolean, envRecord?: Environment): Reference {
  // 1-2. the search starts in the innermost scope
  envRecord ??= agent.running.lexicalEnvironment;
  // 3-4.
  return GetIdentifierReference(envRecord, name, strict);
}

/**
 * @spec sec-getthisenvironment
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function GetThisEnvironment(): ThisEnvironment {
  // 1.
  let envRecord = agent.running.lexicalEnvironment;
  // 2.
  for (;;) {
    // 2.a. blocks and arrow functions have no this
    const exists = envRecord.HasThisBinding();
    // 2.b. the nearest scope that has one supplies it
    if (exists) return envRecord as ThisEnvironment;
    // 2.c-e. outward to where the code was written, not to its caller
    envRecord = envRecord.outerEnv as Environment;
  }
}

/**
 * @spec sec-resolvethisbinding
 * @shortcut evaluator/fast-paths/identifiers.ts
 */
export function ResolveThisBinding(): Value {
  // 1.
  const envRecord = GetThisEnvironment();
  // 2.
  return envRecord.GetThisBinding();
}

/** @spec sec-getnewtarget */
export function GetNewTarget(): Constructor | undefined {
  // 1. an arrow takes new.target from the same function as its this
  const envRecord = GetThisEnvironment();
  // 2.
  assert(envRecord instanceof FunctionEnvironment);
  // 3. undefined if the function was called without new
  return envRecord.newTarget;
}

/** @spec sec-getglobalobject */
export function GetGlobalObject(): ObjectValue {
  // 1-2.
  return currentRealm().globalObject;
}
