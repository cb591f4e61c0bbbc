import type { PropertyDefinition } from '../../parser/index.ts';
import {
  agent,
  type ClassFieldDefinition,
  DefineField,
  type InstanceElements,
  type ObjectValue,
  type PrivateElement,
  PrivateMethodOrAccessorAdd,
  type PropertyKey,
} from '../../spec/index.ts';
import { at } from '../../evaluator/position.ts';
import { DefineDescribedField } from '../shared/descriptor-objects.ts';
import { type Decorated, initializerOf } from './members.ts';

/** What a class with legacy decorators puts on its instances. */
export class LegacyInstanceElements implements InstanceElements {
  /** The decorated fields whose decorators have run, and have left them fields. */
  readonly described = new Map<ClassFieldDefinition, Decorated | undefined>();

  constructor(
    readonly privateMethods: readonly PrivateElement[],
    readonly fields: readonly ClassFieldDefinition[],
  ) {}

  fieldOf(node: PropertyDefinition): ClassFieldDefinition {
    return this.fields.find(({ declaration }) => declaration === node) as ClassFieldDefinition;
  }

  describe(field: ClassFieldDefinition, decorated: Decorated | undefined): void {
    this.described.set(field, decorated);
  }

  initialize(obj: ObjectValue): void {
    const context = agent.running;
    const { position } = context;
    InitializeLegacyInstance(obj, this);
    context.position = position;
  }
}

/** @dialect legacy */
function InitializeLegacyInstance(obj: ObjectValue, elements: LegacyInstanceElements): void {
  // 1. private methods come first
  for (const method of elements.privateMethods) PrivateMethodOrAccessorAdd(obj, method);
  // 2. then the fields, in source order
  for (const field of elements.fields) {
    at(field.declaration);
    // 2.a. one with no decorator?
    if (field.declaration.decorators.length === 0) {
      // 2.a.1. it is an ordinary field
      DefineField(obj, field);
      continue;
    }
    // 2.b. have its decorators run, and left it a field? If not, the instance does not get it
    const decorated = elements.described.get(field);
    if (decorated !== undefined) {
      // 2.b.1. it is made from their descriptor
      DefineDescribedField(obj, field.name as PropertyKey, decorated.descriptor, initializerOf(decorated));
    }
  }
}
