import { inheritedMetadata } from '../../evaluator/decorators/class-definition.ts';
import type { ElementKind } from '../../evaluator/decorators/records.ts';
import {
  DefinePropertyOrThrow,
  type ObjectValue,
  OrdinaryObjectCreate,
  PrivateName,
  type PropertyDescriptor,
  Symbols,
} from '../../spec/index.ts';
import { createObject } from '../shared/descriptor-objects.ts';
import { isReadable, isWritable, lookUpFunctions } from '../shared/early-stage-3/access.ts';
import { type Decoration, type Edition, type Key, nameOf } from '../shared/early-stage-3/edition.ts';

/** @dialect 2023-05-and-2022-03 */
function CreateEarlyContext(
  kind: ElementKind,
  key: Key,
  isStatic: boolean,
  _functions: PropertyDescriptor,
  decoration: Decoration<ObjectValue>,
): ObjectValue {
  const isPrivate = key instanceof PrivateName;
  const { has, get, set } = lookUpFunctions(key);
  const addInitializer = decoration.createAddInitializer();
  // 1. the functions of access take the object as their first argument; even a public setter has get
  const access = createObject({
    has,
    ...((isReadable(kind) || !isPrivate) && { get }),
    ...(isWritable(kind) && { set }),
  });
  // 2. every context has metadata and addInitializer
  return createObject({
    kind,
    name: nameOf(key),
    metadata: decoration.metadata,
    addInitializer,
    static: isStatic,
    private: isPrivate,
    access,
  });
}

export const edition: Edition<ObjectValue> = {
  elementContext: CreateEarlyContext,
  classContext(className, decoration) {
    const addInitializer = decoration.createAddInitializer();
    return createObject({ kind: 'class', name: nameOf(className), metadata: decoration.metadata, addInitializer });
  },
  createMetadata: (parent) => OrdinaryObjectCreate(parent && inheritedMetadata(parent)),
  afterClassDecorators(_bare, metadata, finalClass) {
    DefinePropertyOrThrow(finalClass, Symbols.metadata, { value: metadata, enumerable: true, configurable: true });
  },
  initializesOriginal: true,
};
