/** Where the switches on decorators and auto-accessors take effect. */

import { type ClassElementDefinition, thisValueOfCall } from '../evaluator/index.ts';
import {
  activeFunctionObject,
  describe,
  type FunctionObject,
  PrivateName,
  type Reference,
  type Value,
} from '../spec/index.ts';
import type { SourceSpan } from '../trace/index.ts';
import type { Watch } from './watch.ts';

const receiver: Watch<{ node: SourceSpan; ref: Reference | Value }> = {
  setting: 'decorator-this',
  steps: ['DecoratorEvaluation 4'],
  inspect({ node, ref }) {
    const thisValue = thisValueOfCall(ref);
    if (thisValue === undefined) return undefined;
    const standard = `calls the decorator with ${describe(thisValue)} as this`;
    return { kind: 'receiver', span: node, standard, alternative: 'calls it with undefined as this' };
  },
};

const initializerOrder: Watch<{ elementRecord: ClassElementDefinition }> = {
  setting: 'initializer-order',
  steps: ['InitializeFieldOrAccessor 5'],
  inspect({ elementRecord: { initializers, declaration } }) {
    if (initializers.length < 2) return undefined;
    const standard = `runs the ${initializers.length} initializers that its decorators returned, the outermost first`;
    return { kind: 'order', span: declaration, standard, alternative: 'runs the innermost first' };
  },
};

interface ApplicationVariables {
  readonly elementRecord: ClassElementDefinition;
  readonly extraInitializers: readonly FunctionObject[];
  readonly isStatic: boolean;
  /** Ours: the length of that list before the first decorator is called. */
  lengthBefore?: number;
}

const extraInitializers: Watch<ApplicationVariables> = {
  setting: 'extra-initializers',
  steps: ['ApplyDecoratorsToElementDefinition 3', 'ApplyDecoratorsToElementDefinition 6'],
  inspect(variables) {
    const { elementRecord, extraInitializers, isStatic } = variables;
    const { kind, declaration } = elementRecord;
    variables.lengthBefore ??= extraInitializers.length;
    if (extraInitializers.length === variables.lengthBefore || (kind !== 'field' && kind !== 'accessor')) {
      return undefined;
    }
    const [ofStatic, ofInstance] = kind === 'accessor' ? [27, 28] : [29, 30];
    return {
      kind: 'order',
      span: declaration,
      step: `decorators#ClassDefinitionEvaluation ${isStatic ? ofStatic : ofInstance}.a.i`,
      standard: `runs what its decorators gave to addInitializer just after the ${kind} has its value`,
      alternative: 'runs that before any field exists',
    };
  },
};

function staticAccessorWatches(): Watch[] {
  const setting = 'static-accessor-this';
  const storageNames = new WeakMap<FunctionObject, PrivateName>();
  const making: Watch<{ getter?: FunctionObject; setter: FunctionObject; privateStateName: PrivateName }> = {
    setting,
    steps: ['MakeAutoAccessorGetter 5', 'MakeAutoAccessorSetter 5'],
    inspect: ({ getter, setter, privateStateName }) => void storageNames.set(getter ?? setter, privateStateName),
  };
  const use: Watch<{ thisValue: Value }> = {
    setting,
    steps: ['MakeAutoAccessorGetter 1.a', 'MakeAutoAccessorSetter 1.a'],
    inspect({ thisValue }) {
      const name = storageNames.get(activeFunctionObject());
      if (!name?.isStatic || (thisValue !== undefined && thisValue === name.origin.finalClass)) return undefined;
      return {
        kind: 'receiver',
        standard: `throws a TypeError: ${describe(thisValue)} has no ${name.description}`,
        alternative: 'uses the storage of the class that declares the accessor, once that exists',
      };
    },
  };
  return [making, use];
}

const staticPrivateMethods: Watch<{ F: Value; newF: Value; staticElements: Partial<ClassElementDefinition>[] }> = {
  setting: 'static-private-methods',
  steps: ['decorators#ClassDefinitionEvaluation 37'],
  inspect: ({ F, newF, staticElements }) =>
    staticElements.flatMap(({ key, kind, declaration }) => {
      if (newF === F || !(key instanceof PrivateName) || kind === 'field') return [];
      const standard = `puts ${key.description} only on the original class, which a decorator has replaced`;
      return { kind: 'replacement', span: declaration, standard, alternative: 'puts it on the replacement too' };
    }),
};

export function decoratorWatches(): Watch[] {
  return [receiver, initializerOrder, extraInitializers, ...staticAccessorWatches(), staticPrivateMethods];
}
