/** ECMA-262 evaluates most elements. It knows no auto-accessor, and keeps no computed key for a decorator. */

import type { ClassElement, MethodDefinition, PropertyDefinition } from '../../parser/index.ts';
import {
  ClassFieldDefinition,
  DefinePropertyOrThrow,
  EMPTY,
  type Evaluator,
  type ObjectValue,
  PrivateName,
  type PropertyKey,
  ToPropertyKey,
  type Value,
} from '../../spec/index.ts';
import { ClassElementEvaluation, evaluateClassElementName } from '../../evaluator/classes/class-elements.ts';
import { MakeAutoAccessorGetter, MakeAutoAccessorSetter } from '../../evaluator/decorators/auto-accessors.ts';
import { DefineMethodProperty } from '../../evaluator/functions/methods.ts';
import { at } from '../../evaluator/position.ts';
import type { BareClass } from '../shared/bare-class.ts';
import { createInitializer, createMethod, evaluateWrittenKey, type Member } from '../shared/elements.ts';
import type { UndecoratedElements } from '../shared/undecorated.ts';

export function* defineElement(
  node: ClassElement,
  bare: BareClass,
  elements: UndecoratedElements,
  computedKeys: Map<Member, Value>,
): Evaluator<void> {
  const home = bare.homeOf(node);
  at(node);
  if (node.type !== 'StaticBlock' && node.computed && node.decorators.length > 0) {
    const writtenKey = yield* evaluateWrittenKey(node);
    computedKeys.set(node, writtenKey);
    at(node);
    const key = ToPropertyKey(writtenKey);
    if (node.type === 'MethodDefinition') defineMethod(node, key, home);
    else if (node.isOnlyDeclared) return;
    else if (node.accessor) defineAutoAccessor(node, key, bare, elements);
    else elements.add(node, new ClassFieldDefinition(key, createInitializer(node, key, home) ?? EMPTY, node));
  } else if (node.type === 'PropertyDefinition' && node.isOnlyDeclared) {
    return;
  } else if (node.type === 'PropertyDefinition' && node.accessor) {
    defineAutoAccessor(node, yield* evaluateClassElementName(node), bare, elements);
  } else {
    elements.add(node, yield* ClassElementEvaluation(node, home));
  }
}

function defineMethod(node: MethodDefinition, key: PropertyKey, home: ObjectValue): void {
  const closure = createMethod(node, key, home);
  if (node.kind === 'method') return void DefineMethodProperty(home, key, closure, false);
  const half = node.kind === 'get' ? { getter: closure } : { setter: closure };
  DefinePropertyOrThrow(home, key, { ...half, enumerable: false, configurable: true });
}

/** A private field for the value, and a getter and a setter for that. */
function defineAutoAccessor(
  node: PropertyDefinition,
  key: PropertyKey | PrivateName,
  bare: BareClass,
  elements: UndecoratedElements,
): void {
  const home = bare.homeOf(node);
  const name = key instanceof PrivateName ? key.description : String(key);
  const storage = new PrivateName(`${name} accessor storage`, bare.privateScope.origin, node.static);
  const pair = { getter: MakeAutoAccessorGetter(key, storage), setter: MakeAutoAccessorSetter(key, storage) };
  if (key instanceof PrivateName) elements.add(node, { key, kind: 'accessor', ...pair });
  else DefinePropertyOrThrow(home, key, { ...pair, enumerable: false, configurable: true });
  elements.add(node, new ClassFieldDefinition(storage, createInitializer(node, key, home) ?? EMPTY, node));
}
