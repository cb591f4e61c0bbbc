/** FunctionDeclarationInstantiation in one environment, copied from a template, for a function that allows it. */

import { full } from 'acorn-walk';
import { type AnyNode, type FunctionFacts, type Pattern, walkBase } from '../../parser/index.ts';
import {
  agent,
  type Arguments,
  type BindingKind,
  BindingLayout,
  type Empty,
  EMPTY,
  type FunctionEnvironment,
  HostSet,
  type Value,
} from '../../spec/index.ts';
import { CreateMappedArgumentsObject, CreateUnmappedArgumentsObject } from '../functions/arguments.ts';
import type { ECMAScriptFunction } from '../functions/function-object.ts';
import { InstantiateFunctionObject } from '../functions/instantiation.ts';
import { ListIterator } from '../patterns/elements.ts';
import { direct } from '../suspension.ts';
import { bindElements } from './patterns.ts';
import { type ScopeTemplate, withLexicalBindings } from './scopes.ts';

/** Parameters take the first slots. */
interface EntryTemplate extends ScopeTemplate {
  /** How many parameters at the start are plain names. */
  readonly plainCount: number;
  /** Those that come after them. */
  readonly otherParams: readonly Pattern[];
  /** -1 if there is no arguments object. */
  readonly argumentsSlot: number;
  /** Those of `functionsToInitialize`. */
  readonly functionSlots: readonly number[];
}

declare module '../../parser/static-semantics/functions.ts' {
  interface FunctionFacts {
    /** Null if the function needs the full algorithm. */
    entryTemplate?: EntryTemplate | null;
  }
}

/** Whether an expression among the parameters could tell that the body's declarations share their environment. */
function paramsMaySeeBody({ params }: FunctionFacts, bodyNames: ReadonlySet<string>): boolean {
  let found = false;
  const check = (node: AnyNode): void => {
    if (node.type === 'Identifier' && (node.name === 'eval' || bodyNames.has(node.name))) found = true;
  };
  for (const param of params) full(param, check, walkBase);
  return found;
}

function createTemplate(facts: FunctionFacts, isArrow: boolean): EntryTemplate | null {
  if (facts.hasDuplicates || facts.hasDirectEval || facts.blockFunctions.length > 0) return null;
  const { params, paramNames } = facts;
  const bodyNames = new HostSet([...facts.varDeclaredNames, ...facts.lexicalBindings.map(({ name }) => name)]);
  if (facts.hasParamExprs && paramsMaySeeBody(facts, bodyNames)) return null;
  const hasArguments = facts.seesArguments && !isArrow;
  if (hasArguments && (bodyNames.has('arguments') || paramNames.includes('arguments'))) return null;

  let layout = new BindingLayout();
  const values: (Value | Empty)[] = [];
  const declare = (name: string, kind: BindingKind, value: Value | Empty): void => {
    if (layout.slotOf(name) >= 0) return;
    layout = layout.with(name, kind);
    values.push(value);
  };
  const firstOther = params.findIndex(({ type }) => type !== 'Identifier');
  const plainCount = firstOther < 0 ? params.length : firstOther;
  paramNames.forEach((name, index) => declare(name, 'mutable', index < plainCount ? undefined : EMPTY));
  // Strict code cannot assign to `arguments` at all, so it may as well be mutable.
  if (hasArguments) declare('arguments', 'mutable', undefined);
  for (const name of facts.varDeclaredNames) declare(name, 'mutable', undefined);
  const scope = withLexicalBindings({ layout, values }, facts);
  return {
    layout: scope.layout,
    values: scope.values,
    plainCount,
    otherParams: params.slice(plainCount),
    argumentsSlot: hasArguments ? layout.slotOf('arguments') : -1,
    functionSlots: facts.functionsToInitialize.map(({ id }) => layout.slotOf(id.name)),
  };
}

/** False if it has done nothing. For any one function the answer is always the same. */
export function tryEnterFunction(func: ECMAScriptFunction, facts: FunctionFacts, argList: Arguments): boolean {
  if (facts.entryTemplate === undefined) facts.entryTemplate = createTemplate(facts, func.thisMode === 'lexical');
  const template = facts.entryTemplate;
  if (template === null) return false;
  const env = agent.running.lexicalEnvironment as FunctionEnvironment;
  const values = template.values.slice();
  const count = Math.min(template.plainCount, argList.length);
  for (let slot = 0; slot < count; slot++) values[slot] = argList[slot];
  env.layout = template.layout;
  env.values = values;
  if (template.argumentsSlot >= 0) {
    const isMapped = !func.code.strict && facts.simpleParamList;
    values[template.argumentsSlot] = isMapped
      ? CreateMappedArgumentsObject(func, facts.paramNames, argList, env)
      : CreateUnmappedArgumentsObject(argList);
  }
  if (template.otherParams.length > 0) {
    direct(bindElements(template.otherParams, new ListIterator(argList, count), env));
  }
  if (template.functionSlots.length > 0) instantiateFunctions(facts, template, env);
  return true;
}

function instantiateFunctions(facts: FunctionFacts, { functionSlots }: EntryTemplate, env: FunctionEnvironment): void {
  const { privateEnvironment } = agent.running;
  for (let index = 0; index < functionSlots.length; index++) {
    env.values[functionSlots[index]] = InstantiateFunctionObject(
      facts.functionsToInitialize[index],
      env,
      privateEnvironment,
    );
  }
}
