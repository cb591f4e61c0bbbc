/** What the steps of the decorators draft do under a switch. docs/semantics.md describes the switches. */

import {
  agent,
  type FunctionObject,
  type PrivateName,
  type Reference,
  semanticsAt,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { thisValueOfCall } from '../expressions/calls.ts';
import type { ClassElementDefinition } from './records.ts';

export function decoratorReceiverOf(ref: Reference | Value): Value {
  return semanticsAt(agent.running.position)['decorator-this'] === 'natural' ? thisValueOfCall(ref) : undefined;
}

/** Decorators are applied from the innermost outwards, so the standard prepends. */
export function addReturnedInitializer({ initializers }: ClassElementDefinition, initializer: FunctionObject): void {
  if (agent.semantics['initializer-order'] === 'outermost-first') initializers.unshift(initializer);
  else initializers.push(initializer);
}

/** The list that `addInitializer` fills. In the standard, a field or an auto-accessor has one of its own. */
export function extraInitializersOf(element: ClassElementDefinition, ofMethods: FunctionObject[]): FunctionObject[] {
  const hasOwnList = element.kind === 'field' || element.kind === 'accessor';
  return hasOwnList && agent.semantics['extra-initializers'] === 'after-element'
    ? element.extraInitializers
    : ofMethods;
}

/** Where an auto-accessor looks for its storage. In the standard, that is `this`. */
export function storageHolder(thisValue: Value, { isStatic, origin, description }: PrivateName): Value {
  if (!isStatic || semanticsAt(origin.classNode)['static-accessor-this'] === 'receiver') return thisValue;
  return origin.finalClass ?? throwTypeError(`there is no ${description} until the class's decorators have returned`);
}
