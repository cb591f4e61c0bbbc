import type { ElementKind } from '../../evaluator/decorators/records.ts';
import type { ObjectValue, PropertyDescriptor } from '../../spec/index.ts';
import { createReceiverAccess } from '../shared/early-stage-3/access.ts';
import {
  type Decoration,
  type Edition,
  type Key,
  plainClassContext,
  plainElementContext,
} from '../shared/early-stage-3/edition.ts';

/** @dialect 2023-05-and-2022-03 */
function CreateEarlyContext(
  kind: ElementKind,
  key: Key,
  isStatic: boolean,
  functions: PropertyDescriptor,
  decoration: Decoration,
): ObjectValue {
  // 1. access has no has, and its get and set take the object as this
  const access = createReceiverAccess(kind, key, functions);
  // 2. there is no metadata, and the context of a field has no addInitializer
  return plainElementContext(kind, key, isStatic, access, decoration);
}

export const edition: Edition = { elementContext: CreateEarlyContext, classContext: plainClassContext };
