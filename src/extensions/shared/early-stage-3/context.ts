/** The context objects of 2022-03 and 2023-05. */

import {
  agent,
  CreateBuiltinFunction,
  type FunctionObject,
  type ObjectValue,
  PrivateName,
  type PropertyDescriptor,
  type PropertyKey,
  requireCallable,
  throwError,
  type Value,
} from '../../../spec/index.ts';
import type { ClassName } from '../../../evaluator/classes/class-syntax.ts';
import type { ElementKind } from '../../../evaluator/decorators/records.ts';
import { createObject } from '../descriptor-objects.ts';
import { createArgumentAccess, createReceiverAccess } from './access.ts';

/** One call of one decorator. */
export class Decoration {
  private finished = false;

  constructor(
    private readonly extraInitializers: FunctionObject[],
    readonly metadata: ObjectValue | undefined,
  ) {}

  during(call: () => Value): Value {
    try {
      return call();
    } finally {
      this.finished = true;
    }
  }

  createAddInitializer(): FunctionObject {
    const steps = ([initializer]: readonly Value[]): undefined => {
      if (this.finished) throwError('Error', 'addInitializer cannot be called once its decorator has finished');
      requireCallable(initializer, 'the argument of addInitializer');
      this.extraInitializers.push(initializer);
    };
    return CreateBuiltinFunction(steps, 1, 'addInitializer');
  }
}

/** @dialect 2023-05-and-2022-03 */
export function CreateEarlyContext(
  kind: ElementKind,
  key: PropertyKey | PrivateName,
  isStatic: boolean,
  functions: PropertyDescriptor,
  decoration: Decoration,
): ObjectValue {
  const isPrivate = key instanceof PrivateName;
  const name = isPrivate ? key.description : key;
  const traits = { static: isStatic, private: isPrivate };
  const addInitializer = decoration.createAddInitializer();
  // 1. 2023-05?
  if (agent.semantics.decorators === '2023-05') {
    // 1.a. there is metadata, and the functions of access take the object as their first argument
    const access = createArgumentAccess(kind, key);
    return createObject({ kind, name, metadata: decoration.metadata, addInitializer, ...traits, access });
  }
  // 2. in 2022-03 there is no metadata. access has no has, and its get and set take the object as this
  const access = createReceiverAccess(kind, key, functions);
  // 3. the context of a field has no addInitializer
  return createObject({ kind, name, ...traits, ...(kind === 'field' ? {} : { addInitializer }), access });
}

export function createClassContext(className: ClassName, decoration: Decoration): ObjectValue {
  const name = className instanceof PrivateName ? className.description : className;
  const { metadata } = decoration;
  const addInitializer = decoration.createAddInitializer();
  return createObject({ kind: 'class', name, ...(metadata && { metadata }), addInitializer });
}
