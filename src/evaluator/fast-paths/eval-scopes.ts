/** Leaves out the environment of an eval that declares nothing, so that a lookup in evals within evals is short. */

import { type Program, varScopeOf } from '../../parser/index.ts';
import type { Environment } from '../../spec/index.ts';

/** No lookup can tell whether one of these is on its way. */
const emptyEnvironments = new WeakSet<Environment>();

export function skipIfEmpty(callerEnv: Environment): Environment {
  return emptyEnvironments.has(callerEnv) ? (callerEnv.outerEnv as Environment) : callerEnv;
}

export function noteIfEmpty(lexicalEnv: Environment, script: Program, strictEval: boolean): void {
  const { lexicalBindings, varDeclaredNames } = varScopeOf(script);
  if (lexicalBindings.length === 0 && (!strictEval || varDeclaredNames.length === 0)) emptyEnvironments.add(lexicalEnv);
}
