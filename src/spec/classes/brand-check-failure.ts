/** Works out why an object lacks a private name, without running guest code. */

import { brandHolder, describe, type ObjectValue, peek, type PrivateName, ProxyObject } from '../index.ts';

function classOf({ origin }: PrivateName): string {
  return origin.className === '' ? 'an anonymous class' : `class ${origin.className}`;
}

function has(obj: ObjectValue, name: PrivateName): boolean {
  return obj.privateElements?.has(name) ?? false;
}

function prototypesOf(obj: ObjectValue): ObjectValue[] {
  const chain = [];
  for (let proto = obj.prototype; proto !== null; proto = proto.prototype) chain.push(proto);
  return chain;
}

function likelyCause(obj: ObjectValue, name: PrivateName): string {
  const { description, origin } = name;
  if (obj instanceof ProxyObject) {
    const target = obj.proxyTarget;
    if (target === null) return 'it is a revoked proxy';
    return has(target, name)
      ? `it is a proxy; its target has ${description}, but a private name does not pass through a proxy`
      : 'it is a proxy, and a private name does not pass through a proxy';
  }
  const prototypes = prototypesOf(obj);
  if (prototypes.some((proto) => has(proto, name))) {
    return name.isStatic && obj.isConstructor
      ? `it is a subclass, and a static private name belongs to the declaring class alone; name that class instead of using this`
      : `it only inherits from an object that has ${description}, and private names are not inherited`;
  }
  const namesakes = [...(obj.privateElements?.keys() ?? [])].filter((own) => own.description === description);
  if (namesakes.some((own) => own.origin.classNode === origin.classNode)) {
    return `its ${description} comes from another evaluation of the same class, and each evaluation makes new private names`;
  }
  if (namesakes.length > 0) return `its ${description} is a different name, declared by ${classOf(namesakes[0])}`;
  const { prototype } = origin;
  const isInstance = prototype !== undefined && prototypes.includes(prototype);
  const isTheClass = prototype !== undefined && obj === peek(prototype, 'constructor');
  if (name.isStatic) {
    if (isInstance) return `${description} is static: it is on the class, not on its instances`;
    if (isTheClass)
      return `${description} has not been added to it: static fields are added in order, and to the class that the decorators return`;
    return obj.isCallable
      ? `${description} is static, and this is another function`
      : `${description} is static, and this is not the class`;
  }
  if (isTheClass) return `it is the class itself, and ${description} is not static`;
  if (obj === prototype) return `it is the class's prototype, and private elements are on instances only`;
  return isInstance
    ? `it inherits from the class's prototype, but the constructor has not added ${description} to it, or not yet`
    : `it is ${describe(obj)} that the class did not construct`;
}

export function explainMissingBrand(obj: ObjectValue, name: PrivateName): string {
  return `the object has no ${name.description} from ${classOf(name)}: ${likelyCause(brandHolder(obj, name), name)}`;
}

export function explainSecondInitialization(name: PrivateName): string {
  return `the object already has ${name.description} from ${classOf(name)}: a base constructor returned an object that this class has initialized before`;
}
