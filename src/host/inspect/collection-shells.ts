import { inspect } from 'node:util';
import { type CollectionIterator, MapObject, type SetObject } from '../../builtins/index.ts';
import type { Value } from '../../spec/index.ts';
import type { Reflector, Shell } from './mirror.ts';

/** Entries that will not be shown are placeholders, which only make up the size. */
function fillMap(
  host: Map<unknown, unknown>,
  entries: Iterable<[Value, Value]>,
  { reflect, maxEntries }: Reflector,
): void {
  for (const [key, value] of entries) {
    if (host.size < maxEntries) host.set(distinct(reflect(key), host), reflect(value));
    else host.set({}, undefined);
  }
}

function fillSet(host: Set<unknown>, values: Iterable<Value>, { reflect, maxEntries }: Reflector): void {
  for (const value of values) host.add(host.size < maxEntries ? distinct(reflect(value), host) : {});
}

/** A proxy and its target have one mirror, but are two keys. */
function distinct(key: unknown, host: { has(key: unknown): boolean }): unknown {
  return host.has(key) ? new Proxy(key as object, {}) : key;
}

export function mapShell({ mapData }: MapObject): Shell {
  const host = new Map();
  return { host, fill: (reflector) => fillMap(host, mapData, reflector) };
}

export function setShell({ setData }: SetObject): Shell {
  const host = new Set();
  return { host, fill: (reflector) => fillSet(host, setData, reflector) };
}

/** The items that a host iterator has yet to give. Only `inspect` can count them without using them up. */
function remaining<Item>(items: Iterable<Item>, cursor: Iterator<unknown>): Item[] {
  const count = Number(/(\d+) more item/.exec(inspect(cursor, { maxArrayLength: 0 }))?.[1] ?? 0);
  return count === 0 ? [] : [...items].slice(-count);
}

export function collectionIteratorShell({ collection, kind, cursor }: CollectionIterator): Shell {
  const method = ({ key: 'keys', value: 'values', 'key+value': 'entries' } as const)[kind];
  const [map, set] = [new Map(), new Set()];
  return {
    host: (collection instanceof MapObject ? map : set)[method](),
    keepsPrototype: true,
    fill: (reflector) =>
      collection instanceof MapObject
        ? fillMap(map, remaining(collection.mapData, cursor), reflector)
        : fillSet(set, remaining(collection.setData, cursor), reflector),
  };
}
