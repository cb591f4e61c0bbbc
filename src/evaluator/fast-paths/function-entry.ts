/** FunctionDeclarationInstantiation in one environment, copied from a template, for a function that allows it. */

import type { FunctionFacts } from '../../parser/index.ts';
import {
  agent,
  type Arguments,
  BindingLayout,
  type Empty,
  EMPTY,
  type FunctionEnvironment,
  HostSet,
  type Value,
} from '../../spec/index.ts';
import { InstantiateFunctionObject } from '../functions/instantiation.ts';

interface EntryTemplate {
  readonly layout: BindingLayout;
  /** Parameters take the first slots. */
  readonly values: readonly (Value | Empty)[];
}

declare module '../../parser/static-semantics/functions.ts' {
  interface FunctionFacts {
    /** Null if the function needs the full algorithm. */
    entryTemplate?: EntryTemplate | null;
  }
}

function createTemplate(facts: FunctionFacts): EntryTemplate | null {
  if (!facts.simpleParamList || facts.hasDuplicates || facts.hasDirectEval || facts.seesArguments) return null;
  if (facts.blockFunctions.length > 0) return null;
  let layout = new BindingLayout();
  const values: (Value | Empty)[] = [];
  for (const name of new HostSet([...facts.paramNames, ...facts.varDeclaredNames])) {
    layout = layout.with(name, 'mutable');
    values.push(undefined);
  }
  for (const { name, constant } of facts.lexicalBindings) {
    layout = layout.with(name, constant ? 'strict-immutable' : 'mutable');
    values.push(EMPTY);
  }
  return { layout, values };
}

/** False if it has done nothing. For any one function the answer is always the same. */
export function tryEnterFunction(facts: FunctionFacts, argList: Arguments): boolean {
  if (facts.entryTemplate === undefined) facts.entryTemplate = createTemplate(facts);
  if (facts.entryTemplate === null) return false;
  const context = agent.running;
  const env = context.lexicalEnvironment as FunctionEnvironment;
  const values = facts.entryTemplate.values.slice();
  const count = Math.min(facts.params.length, argList.length);
  for (let slot = 0; slot < count; slot++) values[slot] = argList[slot];
  env.layout = facts.entryTemplate.layout;
  env.values = values;
  for (const funcDecl of facts.functionsToInitialize) {
    values[env.layout.slotOf(funcDecl.id.name)] = InstantiateFunctionObject(funcDecl, env, context.privateEnvironment);
  }
  return true;
}
