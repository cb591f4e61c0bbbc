/** What Node lends to the portable host. It lies in spec-eval's realm, so errors and bytes are made anew in the program's. */

import { posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { formatWithOptions, inspect, stripVTControlCharacters, types } from 'node:util';
import vm from 'node:vm';
import type { CommonJS } from './commonjs.ts';
import { GuestRealm } from './realm.ts';

function create$262(realm: GuestRealm): object {
  return {
    global: realm.global,
    evalScript: (text: string) => realm.run(realm.adopting(() => new vm.Script(text))),
    detachArrayBuffer: (buffer: ArrayBuffer) =>
      void realm.adopting(() => structuredClone(buffer, { transfer: [buffer] })),
    createRealm() {
      const other = GuestRealm.create();
      const $262 = create$262(other);
      other.define('$262', $262);
      return $262;
    },
  };
}

export function nativesOf(realm: GuestRealm, commonJS: CommonJS, folder: string): object {
  const guarded = <Callable extends object>(callable: Callable): Callable =>
    new Proxy(callable, {
      apply: (...call) => realm.adopting(() => Reflect.apply(...(call as Parameters<typeof Reflect.apply>))),
      construct: (...call) =>
        realm.adopting(() => Reflect.construct(...(call as Parameters<typeof Reflect.construct>)) as object),
    });
  const Bytes = realm.global.Uint8Array;
  const Encoder = class TextEncoder extends globalThis.TextEncoder {
    override encode(text?: string): Uint8Array<ArrayBuffer> {
      return new Bytes(super.encode(text));
    }
  };
  const urls = { URL: guarded(URL), URLSearchParams };
  const createRequire = (place: string | URL): unknown =>
    commonJS.scopeOf(posix.isAbsolute(`${place}`) ? pathToFileURL(`${place}`).href : `${place}`).require;
  return {
    ...{ inspect, formatWithOptions, stripVTControlCharacters, types, ...urls, TextEncoder: Encoder, TextDecoder },
    path: { ...posix, resolve: (...parts: string[]) => posix.resolve(folder, ...parts) },
    url: { ...urls, fileURLToPath: guarded(fileURLToPath), pathToFileURL },
    atob: guarded(atob),
    btoa: guarded(btoa),
    module: { createRequire },
    $262: create$262(realm),
  };
}
