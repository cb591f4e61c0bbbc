/** Copies a guest value into host objects that `util.inspect` shows as it would show the original. */

import type { InspectOptions } from 'node:util';
import { ArgumentsObject } from '../../evaluator/index.ts';
import {
  agent,
  ArrayObject,
  ErrorObject,
  isEmpty,
  isObject,
  type ObjectValue,
  type PropertyKey,
  ProxyObject,
  Queue,
  type StoredProperty,
  type Value,
} from '../../spec/index.ts';
import { errorShell } from './error-shell.ts';
import { behindProxies, hostKey, NAMING_KEYS, PrototypeMirrors } from './prototypes.ts';
import { shellOf } from './shells.ts';

const DEFAULT_DEPTH = 2;
const DEFAULT_ENTRIES = 100;

export interface MirrorOptions extends InspectOptions {
  /** The text to show in place of an error's frames, if any. */
  framesFor?(error: ErrorObject): string | undefined;
  /** A host object that stands for the whole of a guest object, if that shows itself. */
  customShell?(obj: ObjectValue): object | undefined;
}

/** What a shell is filled with. */
export interface Reflector {
  /** The mirror of a value inside the object. */
  reflect(value: Value): unknown;
  /** How many entries of a collection need a true mirror. */
  readonly maxEntries: number;
}

/** The host's counterpart of a guest object, without its properties. */
export interface Shell {
  readonly host: object;
  /** Set if `inspect` would not know it with another prototype. */
  readonly keepsPrototype?: boolean;
  /** Puts in what the object's internal slots hold. */
  fill?(reflector: Reflector): void;
}

function inert(): void {}

/** Whether a property changes how its object is shown even if it is not enumerable. */
function isTelling(key: PropertyKey, property: StoredProperty): boolean {
  if (key === 'cause' || key === 'errors') return true;
  return NAMING_KEYS.includes(key) && property.writable !== undefined && typeof property.value === 'string';
}

class Mirror {
  private readonly mirrors = new Map<ObjectValue, object>();
  private readonly prototypes = new PrototypeMirrors();
  /** Filled breadth first, so that an object is first met at its least depth. */
  private readonly unfilled = new Queue<() => void>();
  private readonly maxDepth: number;
  private readonly maxEntries: number;

  constructor(private readonly options: MirrorOptions) {
    const { depth = DEFAULT_DEPTH, maxArrayLength = DEFAULT_ENTRIES } = options;
    this.maxDepth = depth ?? Infinity;
    // `inspect` looks one entry past those that it shows.
    this.maxEntries = (maxArrayLength ?? Infinity) + 1;
  }

  build(value: Value): unknown {
    const root = this.reflect(value, 0);
    for (let fill = this.unfilled.shift(); fill !== undefined; fill = this.unfilled.shift()) fill();
    return root;
  }

  private reflect(value: Value, depth: number): unknown {
    if (!isObject(value)) return value;
    // Of an object one level too deep, only its kind and whether it is empty are shown.
    if (depth > this.maxDepth + 1) return {};
    const obj = this.options.showProxy ? value : behindProxies(value);
    let mirror = this.mirrors.get(obj);
    if (mirror === undefined) {
      mirror =
        obj instanceof ProxyObject
          ? this.reflectProxy(obj, depth)
          : (this.options.customShell?.(obj) ?? this.reflectObject(obj, depth));
      this.mirrors.set(obj, mirror);
    }
    return mirror;
  }

  private reflectProxy({ proxyTarget, proxyHandler }: ProxyObject, depth: number): object {
    const [target, handler] = [proxyTarget, proxyHandler].map((part) => this.reflect(part, depth + 1) ?? {});
    const { proxy, revoke } = Proxy.revocable(target, handler);
    if (proxyTarget === null) revoke();
    return proxy;
  }

  private reflectObject(obj: ObjectValue, depth: number): object {
    const { host, fill, keepsPrototype } =
      obj instanceof ErrorObject ? errorShell(obj, this.options.framesFor?.(obj)) : shellOf(obj);
    const reflector: Reflector = {
      reflect: (value) => this.reflect(value, depth + 1),
      maxEntries: depth > this.maxDepth ? 1 : this.maxEntries,
    };
    this.unfilled.push(() => {
      fill?.(reflector);
      this.copyProperties(obj, host, reflector);
      if (!keepsPrototype) Object.setPrototypeOf(host, this.prototypes.of(obj.prototype));
    });
    return host;
  }

  private copyProperties(obj: ObjectValue, host: object, reflector: Reflector): void {
    for (const key of shownKeys(obj, reflector.maxEntries)) {
      if (typeof key === 'symbol' && agent?.extensions.unlistedKeys?.has(key)) continue;
      const property = obj.ownProperty(key);
      if (property === undefined) continue;
      const { enumerable } = property;
      if (!enumerable && !this.options.showHidden && !isTelling(key, property)) continue;
      const descriptor =
        property.writable === undefined
          ? { get: property.getter && inert, set: property.setter && inert }
          : { value: reflector.reflect(obj instanceof ArgumentsObject ? obj.Get(key, obj) : property.value) };
      // What the shell has and will not give up, such as a class's `prototype`, stays.
      Reflect.defineProperty(host, hostKey(key), { ...descriptor, enumerable });
    }
  }
}

/** The keys of the stored properties, less the elements of an array that come too late to be shown. */
function shownKeys(obj: ObjectValue, maxEntries: number): PropertyKey[] {
  if (!(obj instanceof ArrayObject)) return obj.storedKeys();
  const keys: PropertyKey[] = [];
  for (let index = 0; index < obj.elements.length && keys.length < maxEntries; index++) {
    if (!isEmpty(obj.elements[index])) keys.push(String(index));
  }
  return [...keys, ...obj.shape.keys()];
}

/** A mirror deep and wide enough for `util.inspect` with the same options. No guest code runs. */
export function mirrorOf(value: Value, options: MirrorOptions): unknown {
  return isObject(value) ? new Mirror(options).build(value) : value;
}
