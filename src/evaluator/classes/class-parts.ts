/** Small pieces that ECMA-262's ClassDefinitionEvaluation shares with the draft's. */

import { classFactsOf, type ClassNode } from '../../parser/index.ts';
import {
  describe,
  intrinsic,
  type PrivateEnvironment,
  PrivateName,
  type PrivateNameOrigin,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import type { ClassName } from './class-syntax.ts';

export function originOf(classNode: ClassNode, className: ClassName): PrivateNameOrigin {
  const name = className instanceof PrivateName ? className.description : String(className);
  return { classNode, className: name, prototype: undefined };
}

export function newPrivateName(description: string, classNode: ClassNode, privateEnv: PrivateEnvironment): PrivateName {
  return new PrivateName(
    description,
    privateEnv.origin,
    classFactsOf(classNode).staticPrivateIdentifiers.has(description),
  );
}

export function throwBadHeritage(superclass: Value): never {
  throwTypeError(`a class can extend only a constructor or null, not ${describe(superclass)}`);
}

export function throwBadParentPrototype(protoParent: Value): never {
  throwTypeError(
    `the prototype property of the class extended must be an object or null, not ${describe(protoParent)}`,
  );
}

export function throwBadSuperConstructor(superCtor: Value): never {
  const cause =
    superCtor === intrinsic('%Function.prototype%')
      ? 'a class that extends null has no constructor to call'
      : `${describe(superCtor)} is not a constructor`;
  throwTypeError(`cannot call super(): ${cause}`);
}
