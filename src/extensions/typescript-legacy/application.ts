import type { Decorator, MethodDefinition, PropertyDefinition } from '../../parser/index.ts';
import {
  DefinePropertyOrThrow,
  FromPropertyDescriptor,
  type ObjectValue,
  ToBoolean,
  ToPropertyKey,
  type Value,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import type { DecoratorDefinition } from '../../evaluator/decorators/records.ts';
import { applyDecorator } from '../shared/decorators.ts';
import { descriptorFrom } from '../shared/descriptor-objects.ts';

const parameterIndexOf = ({ declaration }: DecoratorDefinition): number | undefined =>
  (declaration as Decorator).parameterIndex;

/** A falsy value may stand for no decorator, though not on a parameter. */
const counts = (record: DecoratorDefinition): boolean =>
  ToBoolean(record.decorator) || parameterIndexOf(record) !== undefined;

/** @dialect typescript-legacy */
export function DecorateTypeScriptMember(
  node: MethodDefinition | PropertyDefinition,
  target: ObjectValue,
  key: Value,
  decorators: readonly DecoratorDefinition[],
): void {
  const isField = node.type === 'PropertyDefinition' && !node.accessor;
  let supplier: SourceSpan = decorators[decorators.length - 1].declaration;
  // 1. the descriptor of the property as it is now. A field has none, even a static one
  let descriptor: Value = isField ? undefined : FromPropertyDescriptor(target.GetOwnProperty(ToPropertyKey(key)));
  // 2. from the last decorator to the first, so those of parameters lead. A falsy one is passed over
  for (const decoratorRecord of decorators.filter(counts)) {
    // 2.a. that of a parameter?
    if (parameterIndexOf(decoratorRecord) !== undefined) {
      // 2.a.1. it gets the target, the key and the parameter's index; its result is ignored
      applyDecorator(decoratorRecord, [target, key, parameterIndexOf(decoratorRecord)]);
      continue;
    }
    // 2.b. it gets the target, the key and the descriptor, which it may change in place
    const result = applyDecorator(decoratorRecord, [target, key, descriptor]);
    // 2.c. a truthy result?
    if (ToBoolean(result)) {
      // 2.c.1. that is the descriptor from here on
      descriptor = result;
      supplier = decoratorRecord.declaration;
    }
  }
  // 3. is there a descriptor?
  if (descriptor !== undefined) {
    // 3.a. the property is defined by it: for an instance field, that is on the prototype
    DefinePropertyOrThrow(target, ToPropertyKey(key), descriptorFrom(descriptor, supplier));
  }
}

/** @dialect typescript-legacy */
export function ApplyTypeScriptClassDecorators(target: Value, decorators: readonly DecoratorDefinition[]): Value {
  // 1. from the last decorator to the first, so those of parameters lead. A falsy one is passed over
  for (const decoratorRecord of decorators.filter(counts)) {
    // 1.a. that of a parameter?
    if (parameterIndexOf(decoratorRecord) !== undefined) {
      // 1.a.1. it gets the class, undefined for a key, and the parameter's index; its result is ignored
      applyDecorator(decoratorRecord, [target, undefined, parameterIndexOf(decoratorRecord)]);
      continue;
    }
    // 1.b. it gets the class alone
    const result = applyDecorator(decoratorRecord, [target]);
    // 1.c. any truthy result replaces the class, even one that is no function
    if (ToBoolean(result)) target = result;
  }
  return target;
}
