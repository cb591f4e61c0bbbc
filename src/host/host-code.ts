/**
 * The parts of a host that are written in JavaScript, and run as guest code: our own `*.guest.cjs` files, and packages
 * that spec-eval depends on. Traces and stacks leave their insides out, as they do those of a built-in function.
 */

import { fileURLToPath } from 'node:url';
import { assert, currentRealm, type ObjectValue, peek, type Value } from '../spec/index.ts';
import { HOST_CODE_PREFIX, SourceFile } from '../trace/index.ts';
import { asHostCode } from './as-host-code.ts';
import { nativeFunction, objectWith } from './guest-values.ts';
import { readSource } from './input/read-source.ts';
import { CommonJSFile } from './modules/commonjs.ts';
import { parseFile } from './modules/parse-file.ts';
import { resolveSpecifier } from './modules/resolve.ts';

/** A `require` of its own, which shares nothing with the program's. */
export class HostCode {
  private readonly modules = new Map<string, ObjectValue>();

  constructor(private readonly builtin: (name: string) => Value) {}

  /** `#src/…` names a file of ours, and `events/` a package that has the name of one of Node's modules. */
  load(specifier: string, base = new URL(import.meta.url)): Value {
    if (base.pathname.includes('/assert/build/') && !specifier.startsWith('.'))
      return peek(this.load('#src/host/node/assert-helpers.guest.cjs') as ObjectValue, specifier);
    const url = resolveSpecifier(specifier, base, 'require');
    if (url.protocol === 'node:') return this.builtin(url.pathname);
    let module = this.modules.get(url.href);
    if (module === undefined) {
      const path = fileURLToPath(url);
      const name = HOST_CODE_PREFIX + url.pathname.replace(/^.*\/(node_modules|src)\//, '');
      const code = parseFile(new SourceFile(name, readSource(path)), 'commonjs', currentRealm());
      assert(code instanceof CommonJSFile, `${name} parses`);
      this.modules.set(url.href, (module = objectWith({ exports: objectWith({}) })));
      const require = nativeFunction('require', 1, ([other]) => this.load(other as string, url));
      const args = [peek(module, 'exports'), require, module];
      asHostCode(() => code.run(args));
    }
    return peek(module, 'exports');
  }
}
