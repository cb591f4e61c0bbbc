import {
  agent,
  assert,
  Call,
  CreateDataPropertyOrThrow,
  type FieldDeclaration,
  type FunctionObject,
  hasStandardFields,
  type InstanceElements,
  isPropertyKey,
  type ObjectValue,
  type PrivateElement,
  PrivateFieldAdd,
  PrivateMethodOrAccessorAdd,
  PrivateName,
  putNonStandardField,
  type RealmFunction,
} from '../../spec/index.ts';
import { at } from '../position.ts';
import { ClassElementDefinition, type DraftClassElement } from './records.ts';

/** [[Elements]] and [[Initializers]]. */
export class DraftInstanceElements implements InstanceElements {
  constructor(
    readonly elements: readonly ClassElementDefinition[],
    readonly initializers: readonly FunctionObject[],
  ) {}

  initialize(obj: ObjectValue, ctor: RealmFunction): void {
    const context = agent.running;
    const { position } = context;
    InitializeInstanceElements_Decorated(obj, ctor);
    context.position = position;
  }
}

/** @spec decorators#sec-initializeinstanceelements */
function InitializeInstanceElements_Decorated(O: ObjectValue, constructor: RealmFunction): void {
  const slots = constructor.instanceElements as DraftInstanceElements;
  // 1.
  const elements = slots.elements;
  // 2. private methods come first, so that initializers can call them
  InitializePrivateMethods(O, elements);
  // 3. then what the decorators of methods, getters and setters added, before any field exists
  // [extra-initializers=before-fields] then what the decorators of all instance elements added, before any field exists
  for (const initializer of slots.initializers) {
    // 3.a. [erratum 1] the initializer is called, with the instance as this
    Call(initializer, O);
  }
  // 4. then fields and auto-accessors, in source order
  for (const e of elements) {
    // 4.a. one of those?
    if (e.kind === 'field' || e.kind === 'accessor') {
      at(e.declaration);
      // 4.a.i.
      InitializeFieldOrAccessor(O, e);
    }
  }
  // 5.
}

/** @spec decorators#sec-initializefieldoraccessor */
export function InitializeFieldOrAccessor(receiver: ObjectValue, elementRecord: ClassElementDefinition): void {
  // 1.
  assert(elementRecord.kind === 'field' || elementRecord.kind === 'accessor');
  let fieldName;
  // 2. an auto-accessor? Its value goes to its storage, and its setter does not run
  if (elementRecord.backingStorageKey !== undefined) {
    fieldName = elementRecord.backingStorageKey;
  } else {
    // 3. a field
    fieldName = elementRecord.key;
  }
  // 4. [erratum 3] the initializer written in the class runs first, with no argument
  let initValue = elementRecord.ownInitializer === undefined ? undefined : Call(elementRecord.ownInitializer, receiver);
  // 5. then those that decorators returned, from the outermost decorator inwards
  // [initializer-order=innermost-first] then those that decorators returned, from the innermost decorator outwards
  for (const initializer of elementRecord.initializers) {
    // 5.a. each gets the value so far
    initValue = Call(initializer, receiver, [initValue]);
  }
  // 6. a private name?
  if (fieldName instanceof PrivateName) {
    // 6.a.
    PrivateFieldAdd(receiver, fieldName, initValue);
  } else {
    // 7. a public field
    // 7.a.
    assert(isPropertyKey(fieldName));
    // 7.b. [[Define]], not [[Set]]: an inherited setter is not called, and is hidden from now on
    // [fields=set] [[Set]], as in an assignment: a setter is called, and a read-only property throws
    // [fields=set-initialized] [[Set]], as in an assignment, but a field with no initializer or decorator does nothing
    // [field-configurable=false] [[Define]], of a property that cannot be deleted or made an accessor
    if (hasStandardFields(elementRecord.declaration)) CreateDataPropertyOrThrow(receiver, fieldName, initValue);
    else putNonStandardField(receiver, fieldName, initValue, elementRecord.declaration as FieldDeclaration);
  }
  // 8. what this element's decorators added runs as soon as the element exists
  // [extra-initializers=before-fields] nothing: what this element's decorators added has run already
  for (const initializer of elementRecord.extraInitializers) {
    // 8.a.
    Call(initializer, receiver);
  }
  // 9.
}

/** @spec decorators#sec-initializeprivatemethods */
export function InitializePrivateMethods(O: ObjectValue, elementDefinitions: readonly DraftClassElement[]): void {
  // 1.
  const privateMethods = new Map<PrivateName, PrivateElement>();
  // 2.
  for (const element of elementDefinitions) {
    // 2.a. [erratum 17] a private method, getter, setter or auto-accessor? Static blocks are passed over
    if (element instanceof ClassElementDefinition && element.key instanceof PrivateName && element.kind !== 'field') {
      // 2.a.i. a method?
      if (element.kind === 'method') {
        // 2.a.i.1.
        const privateElement: PrivateElement = { key: element.key, kind: 'method', value: element.value };
        // 2.a.i.2.
        privateMethods.set(element.key, privateElement);
      }
      // 2.a.ii. an auto-accessor?
      else if (element.kind === 'accessor') {
        // 2.a.ii.1.
        const privateElement: PrivateElement = {
          key: element.key,
          kind: 'accessor',
          getter: element.getter,
          setter: element.setter,
        };
        // 2.a.ii.2.
        privateMethods.set(element.key, privateElement);
      } else {
        // 2.a.iii. a getter or a setter
        // 2.a.iii.1.
        assert(element.kind === 'getter' || element.kind === 'setter');
        let getter, setter;
        // 2.a.iii.2.
        if (element.kind === 'getter') {
          getter = element.getter;
        } else {
          // 2.a.iii.3.
          getter = undefined;
        }
        // 2.a.iii.4.
        if (element.kind === 'setter') {
          setter = element.setter;
        } else {
          // 2.a.iii.5.
          setter = undefined;
        }
        // 2.a.iii.6.
        const existing = privateMethods.get(element.key);
        // 2.a.iii.7. the second half of a pair?
        if (existing !== undefined) {
          // 2.a.iii.7.a.
          assert(existing.kind === 'accessor');
          // 2.a.iii.7.b.
          // 2.a.iii.7.c.
          if (existing.getter !== undefined) getter = existing.getter;
          // 2.a.iii.7.d.
          if (existing.setter !== undefined) setter = existing.setter;
        }
        // 2.a.iii.8.
        const privateElement: PrivateElement = { key: element.key, kind: 'accessor', getter, setter };
        // 2.a.iii.9. a pair takes its first half's place
        if (existing !== undefined) {
          privateMethods.set(existing.key, privateElement);
        } else {
          // 2.a.iii.10.
          privateMethods.set(element.key, privateElement);
        }
      }
    }
  }
  // 3. each goes on the object itself
  for (const method of privateMethods.values()) {
    // 3.a.
    PrivateMethodOrAccessorAdd(O, method);
  }
  // 4.
}
