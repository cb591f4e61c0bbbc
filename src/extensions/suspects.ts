/** Tells from a decorator that failed whether it was written for an older dialect. Nothing here runs guest code. */

import { decoratorFailureOf, ECMAScriptFunction } from '../evaluator/index.ts';
import { isFunctionNode } from '../parser/index.ts';
import { type ErrorObject, peek, semanticsAt, type Value } from '../spec/index.ts';
import { shortText } from '../trace/index.ts';
import { HOOKS } from './engine.ts';
import type { SuspectDecorator } from './hints.ts';
import type { DecoratorSigns } from './hooks.ts';
import { manifestOf, MANIFESTS } from './manifests.ts';
import { type ParameterUse, parameterUses, readsAny } from './shared/parameter-uses.ts';

/** No wrong argument causes these. */
const UNRELATED_ERRORS: readonly Value[] = ['ReferenceError', 'RangeError', 'SyntaxError'];
const CONTEXT_MEMBERS = ['kind', 'name', 'access', 'static', 'private', 'addInitializer', 'metadata'];

function usesOf(func: Value): ParameterUse[] {
  return func instanceof ECMAScriptFunction && isFunctionNode(func.code) ? parameterUses(func.code) : [];
}

/** The functions that the decorator was waiting for when the error was made. */
function calleesOf({ stack }: ErrorObject, decorator: Value): Value[] {
  const functions: Value[] = stack.map(({ func }) => func);
  return functions.slice(0, Math.max(0, functions.indexOf(decorator)));
}

function dialectThatSees(isSeen: (signs: DecoratorSigns) => boolean): string | undefined {
  return MANIFESTS.find(({ name }) => {
    const signs = HOOKS.get(name)?.signs;
    return signs !== undefined && isSeen(signs);
  })?.name;
}

export function suspectDecorator(error: ErrorObject): SuspectDecorator | undefined {
  const failure = decoratorFailureOf(error);
  const chosen = manifestOf(semanticsAt(failure?.definition.declaration).decorators);
  if (failure === undefined || (chosen !== undefined && !chosen.buildsOnDraft)) return undefined;
  const { definition, kind, result } = failure;
  const uses = usesOf(definition.decorator);
  if (UNRELATED_ERRORS.includes(peek(error, 'name')) || readsAny(uses[1], CONTEXT_MEMBERS)) return undefined;
  const dialect =
    dialectThatSees((signs) => signs.inParameters(uses, kind === 'class')) ??
    dialectThatSees((signs) => signs.inResult(result)) ??
    dialectThatSees((signs) => calleesOf(error, definition.decorator).some((func) => signs.inCallee?.(usesOf(func))));
  return dialect === undefined ? undefined : { dialect, source: shortText(definition.declaration) };
}
