/**
 * Classes whose work is done by Node's class of the same name. Its instance lies in an internal slot, and only primitives
 * and copies pass between it and the guest.
 */

import { accessor, type Member, method, toStringTag } from '../../../builtins/index.ts';
import {
  type Arguments,
  createError,
  describe,
  Get,
  intrinsic,
  isObject,
  ObjectValue,
  type Realm,
  ThrowCompletion,
  throwTypeError,
  type Value,
} from '../../../spec/index.ts';
import { assign, nativeFunction } from '../../guest-values.ts';

export class BackedObject<Backing extends object = object> extends ObjectValue {
  constructor(
    prototype: ObjectValue,
    readonly backing: Backing,
    /** A copy that the console may change and show. */
    readonly copy: (backing: object) => object,
  ) {
    super(prototype);
  }
}

/** Calls Node, and throws its complaint about an argument again as a guest error. */
export function withNodeErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (caught) {
    if (!(caught instanceof Error && 'code' in caught)) throw caught;
    const type = (['TypeError', 'RangeError', 'URIError'] as const).find((each) => each === caught.name) ?? 'Error';
    const error = assign(createError(type, caught.message), { code: caught.code as string | number });
    throw new ThrowCompletion(type === caught.name ? error : assign(error, { name: caught.name }));
  }
}

interface Definition<Backing> {
  readonly name: string;
  readonly length: number;
  /** A function, since Node loads some of its classes on first use. */
  kind(): abstract new (...args: never[]) => Backing;
  create(args: Arguments): Backing;
  copy(backing: Backing): object;
  members(self: BackedClass<Backing & object>): readonly Member[];
  readonly statics?: () => readonly Member[];
}

type Steps<Backing> = (backing: Backing, args: Arguments, self: ObjectValue) => Value;

export class BackedClass<Backing extends object> {
  private readonly made = new WeakMap<Realm, { constructor: ObjectValue; prototype: ObjectValue }>();

  constructor(private readonly definition: Definition<Backing>) {}

  constructorIn(realm: Realm): ObjectValue {
    return this.partsIn(realm).constructor;
  }

  wrap(backing: Backing, realm: Realm, prototype = this.partsIn(realm).prototype): ObjectValue {
    return new BackedObject(prototype, backing, (each) => this.definition.copy(each as Backing));
  }

  backingOf(value: Value): Backing | undefined {
    return value instanceof BackedObject && value.backing instanceof this.definition.kind() ? value.backing : undefined;
  }

  method(key: string | symbol, length: number, steps: Steps<Backing>): Member {
    return method(key, length, (args, self) => this.call(steps, args, self));
  }

  accessor(key: string, get: Steps<Backing>, set?: Steps<Backing>): Member {
    return accessor(
      key,
      (args, self) => this.call(get, args, self),
      set && ((args, self) => this.call(set, args, self)),
    );
  }

  private call(steps: Steps<Backing>, args: Arguments, self: Value): Value {
    const backing =
      this.backingOf(self) ?? throwTypeError(`this must be a ${this.definition.name}, not ${describe(self)}`);
    return withNodeErrors(() => steps(backing, args, self as ObjectValue));
  }

  private partsIn(realm: Realm): { constructor: ObjectValue; prototype: ObjectValue } {
    const known = this.made.get(realm);
    if (known !== undefined) return known;
    const { name, length, create, members, statics } = this.definition;
    const prototype = new ObjectValue(intrinsic('%Object.prototype%'));
    const constructor = nativeFunction(name, length, (args, _self, newTarget) => {
      if (newTarget === undefined) throwTypeError(`${name} must be called with new`);
      const inherited = Get(newTarget, 'prototype');
      return this.wrap(
        withNodeErrors(() => create(args)),
        realm,
        isObject(inherited) ? inherited : prototype,
      );
    });
    constructor.isConstructor = true;
    constructor.storeProperty('prototype', {
      value: prototype,
      writable: false,
      enumerable: false,
      configurable: false,
    });
    assign(prototype, { constructor }, { enumerable: false });
    for (const member of [...members(this), toStringTag(name)]) member(prototype, realm);
    for (const member of statics?.() ?? []) member(constructor, realm);
    this.made.set(realm, { constructor, prototype });
    return { constructor, prototype };
  }
}
