import { lazy, lazyAccessor, builtinFunction, type Member } from '../../builtins/index.ts';
import { type Realm, type Value } from '../../spec/index.ts';

/** Makes the member that is the global of that name. */
export type Global = (name: string) => Member;

/** A global that is made on first use, without running guest code. */
export function nativeGlobal(create: (realm: Realm) => Value): Global {
  return (name) => lazy(name, create);
}

/** A global whose making runs guest code. It is an accessor until its first use, so that showing it runs none. */
export function loadedGlobal(load: () => Value): Global {
  return (name) => (holder, realm) => {
    const settle = (value: Value): Value => {
      if (holder.ownProperty(name)?.configurable)
        holder.storeProperty(name, { value, writable: true, enumerable: false, configurable: true });
      return value;
    };
    const getter = builtinFunction(`get ${name}`, 0, () => settle(load()));
    const setter = builtinFunction(`set ${name}`, 1, ([value]) => void settle(value));
    lazyAccessor(name, getter, setter)(holder, realm);
  };
}

/** The program may be running already, so what it has defined itself stays. */
export function defineGlobals(realm: Realm, globals: Readonly<Record<string, Global>>): void {
  const { globalObject } = realm;
  for (const [name, global] of Object.entries(globals)) {
    if (globalObject.extensible && globalObject.ownProperty(name) === undefined) global(name)(globalObject, realm);
  }
}
