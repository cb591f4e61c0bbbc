import type { SourceSpan } from '../../trace/index.ts';
import {
  agent,
  assert,
  Call,
  CreateDataPropertyOrThrow,
  type Empty,
  type FunctionObject,
  hasStandardFields,
  isEmpty,
  isPropertyKey,
  type ObjectValue,
  type PrivateElement,
  PrivateFieldAdd,
  PrivateMethodOrAccessorAdd,
  PrivateName,
  type PropertyKey,
  putNonStandardField,
  type RealmFunction,
} from '../index.ts';

/** A field's parse node. */
export interface FieldDeclaration extends SourceSpan {
  readonly static: boolean;
  readonly computed: boolean;
  readonly key: { readonly type: string };
  /** Its initializer. */
  readonly value?: SourceSpan | null;
  readonly decorators: readonly SourceSpan[];
  readonly getsValue?: boolean;
}

/** A ClassFieldDefinition Record. */
export class ClassFieldDefinition {
  constructor(
    readonly name: PropertyKey | PrivateName,
    readonly initializer: FunctionObject | Empty,
    readonly declaration: FieldDeclaration,
  ) {}
}

/** What a class puts on each of its instances. It knows which of the two class algorithms made it. */
export interface InstanceElements {
  initialize(obj: ObjectValue, ctor: RealmFunction): void;
}

/** [[PrivateMethods]] and [[Fields]]. */
export class ClassInstanceElements implements InstanceElements {
  constructor(
    readonly privateMethods: readonly PrivateElement[],
    readonly fields: readonly ClassFieldDefinition[],
  ) {}

  initialize(obj: ObjectValue, ctor: RealmFunction): void {
    InitializeInstanceElements(obj, ctor);
  }
}

/** @spec sec-definefield */
export function DefineField(receiver: ObjectValue, fieldRecord: ClassFieldDefinition): void {
  // 1. the name was computed once, when the class was defined
  const fieldName = fieldRecord.name;
  // 2.
  const initializer = fieldRecord.initializer;
  let initValue;
  // 3. is there an initializer?
  if (!isEmpty(initializer)) {
    // 3.a. the initializer runs as a method of the receiver
    initValue = Call(initializer, receiver);
  } else {
    // 4. there is none
    // 4.a. a field with no initializer is still defined
    initValue = undefined;
  }
  // 5. a private field?
  if (fieldName instanceof PrivateName) {
    // 5.a.
    PrivateFieldAdd(receiver, fieldName, initValue);
  } else {
    // 6. a public field
    // 6.a.
    assert(isPropertyKey(fieldName));
    // 6.b. [[Define]], not [[Set]]: an inherited setter is not called, and is hidden from now on
    // [fields=set] [[Set]], as in an assignment: a setter is called, and a read-only property throws
    // [fields=set-initialized] [[Set]], as in an assignment, but a field with no initializer or decorator does nothing
    // [field-configurable=false] [[Define]], of a property that cannot be deleted or made an accessor
    if (hasStandardFields(fieldRecord.declaration)) CreateDataPropertyOrThrow(receiver, fieldName, initValue);
    else putNonStandardField(receiver, fieldName, initValue, fieldRecord.declaration);
  }
  // 7.
}

/** DefineField, with the field's declaration as the guest's position. */
export function defineFieldInPlace(receiver: ObjectValue, fieldRecord: ClassFieldDefinition): void {
  const context = agent.running;
  const { position } = context;
  context.position = fieldRecord.declaration;
  DefineField(receiver, fieldRecord);
  context.position = position;
}

/** @spec sec-initializeinstanceelements */
export function InitializeInstanceElements(obj: ObjectValue, ctor: RealmFunction): void {
  // 1.
  const methods = (ctor.instanceElements as ClassInstanceElements).privateMethods;
  // 2. private methods come first, so that field initializers can call them
  for (const method of methods) {
    // 2.a.
    PrivateMethodOrAccessorAdd(obj, method);
  }
  // 3.
  const fields = (ctor.instanceElements as ClassInstanceElements).fields;
  // 4. then the fields, in source order
  for (const fieldRecord of fields) {
    // 4.a.
    defineFieldInPlace(obj, fieldRecord);
  }
  // 5.
}
