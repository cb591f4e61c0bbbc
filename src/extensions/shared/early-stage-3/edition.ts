/** What tells apart the dialects that share EarlyStage3ClassEvaluation. */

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
import type { ElementKind } from '../../../evaluator/decorators/records.ts';
import type { Hooks } from '../../hooks.ts';
import type { BareClass } from '../bare-class.ts';
import { createObject } from '../descriptor-objects.ts';

export type Key = PropertyKey | PrivateName;

/** `Metadata` is what the decorators of one class share. */
export interface Edition<Metadata = unknown> {
  /** `functions` are the element's, and change as it is decorated. */
  elementContext(
    kind: ElementKind,
    key: Key,
    isStatic: boolean,
    functions: PropertyDescriptor,
    decoration: Decoration<Metadata>,
  ): ObjectValue;
  classContext(className: Key, decoration: Decoration<Metadata>): ObjectValue;
  /** Only a class that has a decorator gets metadata. `parent` is the class that it extends. */
  createMetadata?(parent: ObjectValue | null): Metadata;
  afterElementDecorators?(bare: BareClass, metadata: Metadata): void;
  afterClassDecorators?(bare: BareClass, metadata: Metadata, finalClass: ObjectValue): void;
  /** Another name for the `init` that an auto-accessor's decorator returns. */
  readonly initAlias?: string;
  /** Set if what a class's decorators add runs on the original class, and not on their result. */
  readonly initializesOriginal?: true;
}

export interface EditionHooks extends Hooks {
  readonly edition: Edition;
}

export function editionOf(dialect: string): Edition {
  return (agent.extensions.evaluation?.get(dialect) as EditionHooks).edition;
}

/** One call of one decorator. */
export class Decoration<Metadata = unknown> {
  private finished = false;

  constructor(
    private readonly extraInitializers: FunctionObject[],
    readonly metadata: Metadata,
  ) {}

  during(call: () => Value): Value {
    try {
      return call();
    } finally {
      this.finished = true;
    }
  }

  /** A function of the context, which works only until the decorator returns. */
  createMethod(name: string, length: number, steps: (args: readonly Value[]) => Value): FunctionObject {
    const guarded = (args: readonly Value[]): Value => {
      if (this.finished) throwError('Error', `${name} cannot be called once its decorator has finished`);
      return steps(args);
    };
    return CreateBuiltinFunction(guarded, length, name);
  }

  createAddInitializer(): FunctionObject {
    return this.createMethod('addInitializer', 1, ([initializer]): undefined => {
      requireCallable(initializer, 'the argument of addInitializer');
      this.extraInitializers.push(initializer);
    });
  }
}

export function nameOf(key: Key): PropertyKey {
  return key instanceof PrivateName ? key.description : key;
}

/** The context of a class's decorator, in a dialect that has no metadata. */
export function plainClassContext(className: Key, decoration: Decoration): ObjectValue {
  return createObject({ kind: 'class', name: nameOf(className), addInitializer: decoration.createAddInitializer() });
}

/** The context of an element's decorator, in a dialect that has no metadata. A field's has no addInitializer. */
export function plainElementContext(
  kind: ElementKind,
  key: Key,
  isStatic: boolean,
  access: ObjectValue,
  decoration: Decoration,
): ObjectValue {
  const traits = { kind, name: nameOf(key), static: isStatic, private: key instanceof PrivateName };
  const adding = kind !== 'field' && { addInitializer: decoration.createAddInitializer() };
  return createObject({ ...traits, ...adding, access });
}
