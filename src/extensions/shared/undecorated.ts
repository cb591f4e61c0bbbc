/** The two legacy dialects define a class as if it had no decorators, and decorate the result. */

import { type ClassElement, IsStatic } from '../../parser/index.ts';
import {
  Call,
  ClassFieldDefinition,
  DefineField,
  isEmpty,
  type PrivateElement,
  PrivateMethodOrAccessorAdd,
  type PrivateName,
} from '../../spec/index.ts';
import { ClassStaticBlockDefinition, type EvaluatedClassElement } from '../../evaluator/classes/class-elements.ts';
import { at } from '../../evaluator/position.ts';
import type { BareClass } from './bare-class.ts';

/** What evaluating the elements leaves to be done to one object: the class, or each instance. */
class PendingElements {
  readonly privateMethods = new Map<PrivateName, PrivateElement>();
  readonly fieldsAndBlocks: (ClassFieldDefinition | ClassStaticBlockDefinition)[] = [];

  add(element: EvaluatedClassElement): void {
    if (element instanceof ClassFieldDefinition || element instanceof ClassStaticBlockDefinition) {
      this.fieldsAndBlocks.push(element);
    } else if (!isEmpty(element)) {
      this.privateMethods.set(element.key, pair(element, this.privateMethods.get(element.key)));
    }
  }
}

function pair(element: PrivateElement, other: PrivateElement | undefined): PrivateElement {
  if (element.kind !== 'accessor' || other?.kind !== 'accessor') return element;
  return { ...element, getter: element.getter ?? other.getter, setter: element.setter ?? other.setter };
}

export class UndecoratedElements {
  readonly statics = new PendingElements();
  private readonly ofInstances = new PendingElements();

  add(node: ClassElement, element: EvaluatedClassElement): void {
    (IsStatic(node) ? this.statics : this.ofInstances).add(element);
  }

  get instanceMethods(): PrivateElement[] {
    return [...this.ofInstances.privateMethods.values()];
  }

  get instanceFields(): ClassFieldDefinition[] {
    return this.ofInstances.fieldsAndBlocks as ClassFieldDefinition[];
  }
}

/** @dialect shared */
export function FinishUndecoratedClass(bare: BareClass, elements: UndecoratedElements): void {
  // 1. inside the class, its name is the undecorated class
  bare.bindInnerName(bare.ctor);
  // 2. static private methods go on the class
  for (const method of elements.statics.privateMethods.values()) PrivateMethodOrAccessorAdd(bare.ctor, method);
  // 3. static fields and blocks run in source order, before any decorator is called
  for (const element of elements.statics.fieldsAndBlocks) {
    at(element.declaration);
    if (element instanceof ClassFieldDefinition) DefineField(bare.ctor, element);
    else Call(element.bodyFunction, bare.ctor);
  }
  at(bare.node);
}
