import type { ElementKind } from '../../evaluator/decorators/records.ts';
import { type ObjectValue, PrivateName, type PropertyDescriptor, type Value } from '../../spec/index.ts';
import { createObject } from '../shared/descriptor-objects.ts';
import { createReceiverAccess } from '../shared/early-stage-3/access.ts';
import { type Decoration, type Edition, type Key, nameOf } from '../shared/early-stage-3/edition.ts';
import { MetadataTable, PublishMetadata } from './metadata.ts';

/** The class's own metadata lies with that of its static elements. */
type Tables = Readonly<Record<'static' | 'instance', MetadataTable>>;

/** @dialect 2021-12 */
function CreateEarlyContext(
  kind: ElementKind,
  key: Key,
  isStatic: boolean,
  functions: PropertyDescriptor,
  decoration: Decoration<Tables>,
): ObjectValue {
  const isPrivate = key instanceof PrivateName;
  // 1. it says isStatic and isPrivate, where later dialects say static and private
  const properties: Record<string, Value> = { kind, name: nameOf(key), isStatic, isPrivate };
  // 2. the context of a field has no addInitializer
  if (kind !== 'field') properties.addInitializer = decoration.createAddInitializer();
  // 3. only that of a private element has access, whose get and set take the object as this
  if (isPrivate) properties.access = createReceiverAccess(kind, key, functions);
  // 4. getMetadata and setMetadata keep one value for each symbol
  return createObject({
    ...properties,
    ...decoration.metadata[isStatic ? 'static' : 'instance'].methodsFor(key, decoration),
  });
}

export const edition: Edition<Tables> = {
  elementContext: CreateEarlyContext,
  classContext: (className, decoration) =>
    createObject({
      kind: 'class',
      name: nameOf(className),
      addInitializer: decoration.createAddInitializer(),
      ...decoration.metadata.static.methodsFor(undefined, decoration),
    }),
  createMetadata: () => ({ static: new MetadataTable(), instance: new MetadataTable() }),
  afterElementDecorators: ({ prototype }, tables) => PublishMetadata(prototype, tables.instance),
  afterClassDecorators: ({ ctor }, tables) => PublishMetadata(ctor, tables.static),
  initAlias: 'initializer',
};
