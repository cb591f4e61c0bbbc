/** The `node:` modules. Each is loaded on first use. */

import type { ModuleRecord } from '../../evaluator/index.ts';
import { type ObjectValue, peek, type Value } from '../../spec/index.ts';
import { HOST_CODE_PREFIX, SourceFile } from '../../trace/index.ts';
import { nativeFunctions, objectWith } from '../guest-values.ts';
import { HostCode } from '../host-code.ts';
import { moduleOfExports } from '../modules/interop.ts';
import { LoadFailure, NotProvided } from '../modules/load-failure.ts';
import { createBinding } from './binding.ts';
import { createModuleModule, createPathModule, createUrlModule } from './locations.ts';

type Load = (modules: BuiltinModules) => Value;

const MODULES: Readonly<Record<string, Load>> = {
  assert: ({ hostCode }) => hostCode.load('assert/'),
  'assert/strict': (modules) => peek(modules.get('assert') as ObjectValue, 'strict'),
  events: ({ hostCode }) => hostCode.load('events/'),
  module: createModuleModule,
  path: createPathModule,
  'path/posix': (modules) => modules.get('path'),
  process: ({ hostCode }) => hostCode.load('#src/host/node/process.guest.cjs'),
  tty: () => objectWith(nativeFunctions({ isatty: () => false })),
  url: createUrlModule,
  util: ({ hostCode }) => hostCode.load('#src/host/node/util.guest.cjs'),
  'util/types': (modules) => peek(modules.get('binding') as ObjectValue, 'types'),
};

export class BuiltinModules {
  readonly hostCode = new HostCode((name) => this.get(name));
  private readonly exports = new Map<string, Value>();
  private readonly records = new Map<string, ModuleRecord>();

  /** Throws a LoadFailure unless the node host has a module at that URL. */
  check({ href, pathname }: URL): void {
    if (Object.hasOwn(MODULES, pathname)) return;
    if (!process.getBuiltinModule('node:module').isBuiltin(href))
      throw new LoadFailure('Error', 'Node has no such module', 'ERR_UNKNOWN_BUILTIN_MODULE');
    const provided = Object.keys(MODULES).filter((name) => !name.includes('/'));
    throw new NotProvided(href, `${href} is not provided. Of Node's modules there are only ${provided.join(', ')}`);
  }

  /** One of the modules, or `binding`, which `check` keeps from the program. */
  get(name: string): Value {
    if (!this.exports.has(name)) this.exports.set(name, name === 'binding' ? createBinding() : MODULES[name](this));
    return this.exports.get(name);
  }

  exportsOf(url: URL): Value {
    this.check(url);
    return this.get(url.pathname);
  }

  recordOf(url: URL): ModuleRecord {
    let record = this.records.get(url.pathname);
    if (record === undefined) {
      const exports = this.exportsOf(url) as ObjectValue;
      const names = exports
        .storedKeys()
        .filter((key): key is string => typeof key === 'string' && exports.ownProperty(key)?.enumerable === true);
      record = moduleOfExports(new SourceFile(HOST_CODE_PREFIX + url.href, ''), names, () => exports);
      this.records.set(url.pathname, record);
    }
    return record;
  }
}
