/** The elements of a 2018-09 class as records, which is all they are until every decorator has run. */

import type { MethodDefinition, PropertyDefinition } from '../../parser/index.ts';
import {
  CreateDataPropertyOrThrow,
  describe,
  type Evaluator,
  Get,
  type ObjectValue,
  type PropertyKey,
  throwReferenceError,
  throwTypeError,
} from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import type { DecoratorDefinition } from '../../evaluator/decorators/records.ts';
import { evaluatePropertyName } from '../../evaluator/expressions/literals.ts';
import { at } from '../../evaluator/position.ts';
import { evaluateDecorators, SuppliedFunction } from '../shared/decorators.ts';
import { createObject, fieldsAreConfigurable } from '../shared/descriptor-objects.ts';
import { createInitializer, createMethod, exposeInitializer } from '../shared/elements.ts';

export const KINDS = ['method', 'field'] as const;
export const PLACEMENTS = ['static', 'prototype', 'own'] as const;

export interface Element {
  /** A getter or a setter is a method too. */
  readonly kind: (typeof KINDS)[number];
  readonly key: PropertyKey;
  readonly placement: (typeof PLACEMENTS)[number];
  /** Decorators get this very object. */
  descriptor: ObjectValue;
  readonly initializer: SuppliedFunction | undefined;
  /** The element in the source, or the decorator that last described it. */
  readonly declaration: SourceSpan;
}

export interface WrittenElement extends Element {
  decorators: readonly DecoratorDefinition[];
}

/** @dialect 2018-09 */
export function* DescribeElement(
  node: MethodDefinition | PropertyDefinition,
  home: ObjectValue,
): Evaluator<WrittenElement> {
  // 1. its decorators are evaluated before its key
  const decorators = yield* evaluateDecorators(node.decorators);
  // 2. then its key
  const key = yield* evaluatePropertyName(node);
  // 3. a field?
  if (node.type === 'PropertyDefinition') {
    // 3.a. it has attributes and perhaps an initializer, but no value. Unless static, its placement is "own"
    return { ...describeField(node, key, home), decorators };
  }
  // 4. a method, a getter and a setter are all of the kind "method"
  return { ...describeMethod(node, key, home), decorators };
}

function describeField(node: PropertyDefinition, key: PropertyKey, home: ObjectValue): Element {
  const method = createInitializer(node, key, home);
  return {
    kind: 'field',
    key,
    placement: node.static ? 'static' : 'own',
    descriptor: createObject({ configurable: fieldsAreConfigurable(), writable: true, enumerable: true }),
    initializer: method && new SuppliedFunction('initializer', exposeInitializer(method), undefined),
    declaration: node,
  };
}

function describeMethod(node: MethodDefinition, key: PropertyKey, home: ObjectValue): Element {
  const closure = createMethod(node, key, home);
  const parts = node.kind === 'method' ? { value: closure, writable: true } : { [node.kind]: closure };
  return {
    kind: 'method',
    key,
    placement: node.static ? 'static' : 'prototype',
    descriptor: createObject({ ...parts, configurable: true, enumerable: false }),
    initializer: undefined,
    declaration: node,
  };
}

const holdsValue = ({ descriptor }: Element): boolean => descriptor.ownProperty('value') !== undefined;

/** @dialect 2018-09 */
export function MergeMethods(elements: readonly WrittenElement[]): WrittenElement[] {
  const merged: WrittenElement[] = [];
  const methods = new PlacedKeys<WrittenElement>();
  // 1. methods of one key and placement become one element, in the place of the first
  for (const element of elements) {
    const earlier = element.kind === 'method' ? methods.get(element) : undefined;
    at(element.declaration);
    // 1.a. a field, or the first of its key?
    if (earlier === undefined) {
      // 1.a.1. it stays
      merged.push(element);
      if (element.kind === 'method') methods.set(element, element);
    }
    // 1.b. is either a plain method?
    else if (holdsValue(element) || holdsValue(earlier)) {
      // 1.b.1. the later one wins, provided that neither is decorated
      if (element.decorators.length + earlier.decorators.length > 0) {
        throwReferenceError(`the class has two methods named ${describe(element.key)}, so neither can be decorated`);
      }
      earlier.descriptor = element.descriptor;
    } else {
      // 1.c. a getter and a setter share a descriptor, and only one of them may have the decorators
      joinAccessors(earlier, element);
    }
  }
  return merged;
}

function joinAccessors(earlier: WrittenElement, later: WrittenElement): void {
  if (later.decorators.length > 0 && earlier.decorators.length > 0) {
    throwReferenceError(
      `both accessors of ${describe(later.key)} are decorated: they are one element, so put all the decorators on one`,
    );
  }
  if (later.decorators.length > 0) earlier.decorators = later.decorators;
  const half = later.descriptor.ownProperty('get') === undefined ? 'set' : 'get';
  CreateDataPropertyOrThrow(earlier.descriptor, half, Get(later.descriptor, half));
}

type Place = Pick<Element, 'key' | 'placement'>;

/** A map by key and placement. */
class PlacedKeys<Item> {
  private readonly maps: Record<Place['placement'], Map<PropertyKey, Item | undefined>> = {
    static: new Map(),
    prototype: new Map(),
    own: new Map(),
  };

  get({ key, placement }: Place): Item | undefined {
    return this.maps[placement].get(key);
  }

  set({ key, placement }: Place, item: Item | undefined): void {
    this.maps[placement].set(key, item);
  }
}

/** No two elements may have both key and placement in common. */
export class TakenPlaces extends PlacedKeys<true> {
  take(element: Element): void {
    if (this.get(element)) {
      at(element.declaration);
      throwTypeError(
        `the class would have two elements with the key ${describe(element.key)} and the placement '${element.placement}'`,
      );
    }
    this.set(element, true);
  }

  release(element: Element): void {
    this.set(element, undefined);
  }
}
