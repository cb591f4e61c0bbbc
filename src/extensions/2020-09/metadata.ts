/** What decorators leave in `context.metadata`, gathered into the class's `Symbol.metadata`. */

import type { ClassElementDefinition } from '../../evaluator/decorators/records.ts';
import {
  CopyDataProperties,
  CreateDataPropertyOrThrow,
  Get,
  HasOwnProperty,
  type ObjectValue,
  PrivateName,
  type Value,
} from '../../spec/index.ts';
import { createObject } from '../shared/descriptor-objects.ts';

const emptyObject = (): ObjectValue => createObject({});

export class Metadata {
  isEmpty = true;
  private readonly ofClass = emptyObject();
  private readonly ofInstances = { methods: emptyObject(), fields: emptyObject() };
  private readonly ofStatics = { methods: emptyObject(), fields: emptyObject() };

  addToClass(given: Value): void {
    if (given !== undefined) this.merge(this.ofClass, given);
  }

  /** A getter and a setter count as methods, and share the entry of their key. */
  addToElement({ kind, key }: ClassElementDefinition, isStatic: boolean, given: Value): void {
    if (given === undefined || key instanceof PrivateName) return;
    const byKey = (isStatic ? this.ofStatics : this.ofInstances)[kind === 'accessor' ? 'fields' : 'methods'];
    if (!HasOwnProperty(byKey, key)) CreateDataPropertyOrThrow(byKey, key, emptyObject());
    this.merge(Get(byKey, key) as ObjectValue, given);
  }

  private merge(target: ObjectValue, given: Value): void {
    this.isEmpty = false;
    CopyDataProperties(target, given, []);
  }

  toObject(): ObjectValue {
    const { methods, fields } = this.ofInstances;
    return createObject({
      class: this.ofClass,
      prototype: createObject({ methods }),
      instance: createObject({ fields }),
      static: createObject(this.ofStatics),
    });
  }
}
