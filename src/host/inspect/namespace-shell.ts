import { inspect } from 'node:util';
import type { ModuleNamespaceObject } from '../../evaluator/index.ts';
import { isEmpty } from '../../spec/index.ts';
import type { Reflector, Shell } from './mirror.ts';

/** `inspect` names an object that has no prototype after the class that made it. */
class Module {}

const UNINITIALIZED = { [inspect.custom]: () => '<uninitialized>' };

export function namespaceShell(namespace: ModuleNamespaceObject): Shell {
  // Were the namespace's tag copied too, it would be shown in place of that name.
  const host = Object.defineProperty(new Module(), Symbol.toStringTag, { value: undefined });
  const fill = ({ reflect }: Reflector): void => {
    for (const name of namespace.exports) {
      const value = namespace.peekExport(name);
      Object.defineProperty(host, name, { value: isEmpty(value) ? UNINITIALIZED : reflect(value), enumerable: true });
    }
  };
  return { host, fill };
}
