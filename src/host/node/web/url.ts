/** `URL` and `URLSearchParams`. */

import { method } from '../../../builtins/index.ts';
import {
  type Arguments,
  Call,
  CreateArrayFromList,
  currentRealm,
  EnumerableOwnProperties,
  type FunctionObject,
  Get,
  GetIterator,
  GetMethod,
  intrinsic,
  isObject,
  IteratorToList,
  type ObjectValue,
  requireCallable,
  Symbols,
  ToString,
  type Value,
} from '../../../spec/index.ts';
import { BackedClass } from './backed.ts';

const URL_PARTS = [
  'href',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const;
const PARAMS_METHODS = { append: 2, delete: 1, get: 1, getAll: 1, has: 1, set: 2, sort: 0, toString: 0 };

function listOf(iterable: Value): Value[] {
  return IteratorToList(GetIterator(iterable, 'sync'));
}

function initialParams(init: Value): string | string[][] {
  if (!isObject(init)) return init === undefined ? '' : ToString(init);
  if (GetMethod(init, Symbols.iterator) !== undefined)
    return listOf(init).map((pair) => listOf(pair).map((part) => ToString(part)));
  return EnumerableOwnProperties(init, 'key').map((key) => [key as string, ToString(Get(init, key as string))]);
}

function toGuest(result: unknown): Value {
  return Array.isArray(result) ? CreateArrayFromList(result.map(toGuest)) : (result as Value);
}

/** It goes through the entries as they are now. */
function iteratorOf(entries: Iterable<unknown>): Value {
  return Call(intrinsic('%Array.prototype.values%') as FunctionObject, toGuest([...entries]));
}

export const searchParamsClass: BackedClass<URLSearchParams> = new BackedClass({
  name: 'URLSearchParams',
  length: 0,
  kind: () => URLSearchParams,
  create: ([init]) => new URLSearchParams(initialParams(init) as string),
  copy: (params) => new URLSearchParams(params),
  members: (self) => [
    self.accessor('size', (params) => params.size),
    ...Object.entries(PARAMS_METHODS).map(([name, length]) =>
      self.method(name, length, (params, args) => {
        const given = args.slice(0, args[1] === undefined ? Math.max(length, 1) : 2).map((each) => ToString(each));
        return toGuest(Reflect.apply(params[name as keyof typeof PARAMS_METHODS], params, given));
      }),
    ),
    self.method('forEach', 1, (params, [callback, thisArg], object) => {
      requireCallable(callback, 'the callback of forEach');
      params.forEach((value, key) => Call(callback, thisArg, [value, key, object]));
      return undefined;
    }),
    ...(['keys', 'values', 'entries'] as const).map((name) =>
      self.method(name, 0, (params) => iteratorOf(params[name]())),
    ),
    self.method(Symbols.iterator, 0, iteratorOf),
  ],
});

function urlArguments([input, base]: Arguments): [string, string | undefined] {
  return [ToString(input), base === undefined ? undefined : ToString(base)];
}

const paramsOfUrls = new WeakMap<URL, ObjectValue>();

export const urlClass: BackedClass<URL> = new BackedClass({
  name: 'URL',
  length: 1,
  kind: () => URL,
  create: (args) => new URL(...urlArguments(args)),
  copy: (url) => new URL(url),
  members: (self) => [
    ...URL_PARTS.map((part) =>
      self.accessor(
        part,
        (url) => url[part],
        (url, [value]) => void (url[part] = ToString(value)),
      ),
    ),
    self.accessor('origin', (url) => url.origin),
    self.accessor('searchParams', (url) => {
      if (!paramsOfUrls.has(url)) paramsOfUrls.set(url, searchParamsClass.wrap(url.searchParams, currentRealm()));
      return paramsOfUrls.get(url);
    }),
    self.method('toString', 0, (url) => url.href),
    self.method('toJSON', 0, (url) => url.href),
  ],
  statics: () => [
    method('canParse', 1, (args) => URL.canParse(...urlArguments(args))),
    method('parse', 1, (args) => {
      const given = urlArguments(args);
      return URL.canParse(...given) ? urlClass.wrap(new URL(...given), currentRealm()) : null;
    }),
  ],
});
