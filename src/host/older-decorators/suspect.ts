/** Tells from a decorator that failed whether it was written for an older dialect. Nothing here runs guest code. */

import { decoratorFailureOf, ECMAScriptFunction } from '../../evaluator/index.ts';
import { isFunctionNode } from '../../parser/index.ts';
import { agent, type Dialect, type ErrorObject, isObject, peek, type Value } from '../../spec/index.ts';
import type { SuspectDecorator } from '../outcome.ts';
import { shortText } from '../../trace/index.ts';
import { type ParameterUse, parameterUses } from './parameters.ts';

/** The dialects whose decorators get a value and a context. */
const WITH_CONTEXT: readonly Dialect[] = ['2023-11', '2023-05', '2022-03'];
/** No wrong argument causes these. */
const UNRELATED_ERRORS: readonly Value[] = ['ReferenceError', 'RangeError', 'SyntaxError'];

const CONTEXT_MEMBERS = ['kind', 'name', 'access', 'static', 'private', 'addInitializer', 'metadata'];
const ELEMENT_MEMBERS = ['kind', 'key', 'placement', 'descriptor', 'initializer'];
const ELEMENT_RESULT_KEYS = ['placement', 'descriptor', 'elements', 'extras', 'finisher'];
const PROPERTY_RESULT_KEYS = ['value', 'writable', 'enumerable', 'configurable', 'initializer'];
const KEY_NAMES = ['key', 'name', 'prop', 'property', 'propname', 'propertykey', 'propertyname', 'methodname'];

function usesOf(func: Value): ParameterUse[] {
  return func instanceof ECMAScriptFunction && isFunctionNode(func.code) ? parameterUses(func.code) : [];
}

function reads(use: ParameterUse | undefined, members: readonly string[]): boolean {
  return members.some((member) => use?.members.has(member));
}

function bySignature(uses: readonly ParameterUse[], isForClass: boolean): SuspectDecorator['dialect'] | undefined {
  const [first, second, third] = uses;
  if (uses.length === 1) return reads(first, isForClass ? ['elements'] : ELEMENT_MEMBERS) ? '2018-09' : undefined;
  if (isForClass || second === undefined) return undefined;
  return third?.isUsed || second.isKey || KEY_NAMES.includes(second.name.toLowerCase()) ? 'legacy' : undefined;
}

function byResult(result: Value): SuspectDecorator['dialect'] | undefined {
  const has = (key: string): boolean => isObject(result) && result.ownProperty(key) !== undefined;
  if (ELEMENT_RESULT_KEYS.some(has)) return '2018-09';
  return PROPERTY_RESULT_KEYS.some(has) ? 'legacy' : undefined;
}

/** A library's decorator often passes its arguments on, to a function that names the third a descriptor. */
function byCallees({ stack }: ErrorObject, decorator: Value): 'legacy' | undefined {
  const callees = stack.slice(
    0,
    Math.max(
      0,
      stack.findIndex(({ func }) => func === decorator),
    ),
  );
  return callees.some(({ func }) => usesOf(func)[2]?.name.startsWith('desc')) ? 'legacy' : undefined;
}

export function suspectDecorator(error: ErrorObject): SuspectDecorator | undefined {
  const failure = decoratorFailureOf(error);
  if (failure === undefined || !WITH_CONTEXT.includes(agent.semantics.decorators)) return undefined;
  const { definition, kind, result } = failure;
  const uses = usesOf(definition.decorator);
  if (UNRELATED_ERRORS.includes(peek(error, 'name')) || reads(uses[1], CONTEXT_MEMBERS)) return undefined;
  const dialect = bySignature(uses, kind === 'class') ?? byResult(result) ?? byCallees(error, definition.decorator);
  return dialect && { dialect, source: shortText(definition.declaration) };
}
