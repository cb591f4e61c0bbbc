/**
 * An engine is loaded with V8's bytecode for it, which saves parsing and compiling a few megabytes in every run. Only a
 * script can be, so `NAME.cjs` holds the code, `NAME.cache` the bytecode, and the module `NAME.js` puts them together.
 */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { PROJECT_ROOT } from '../annotations/source-files.ts';
import { writeIfChanged } from './output.ts';

/** What `import.meta.url` becomes in the script. */
export const MODULE_URL = '$moduleUrl';

/**
 * V8 refuses bytecode from another version of itself, and then compiles as usual. It does not notice a changed source,
 * so the cache starts with the script's first line, which holds a hash.
 */
function loader(name: string, exported: readonly string[]): string {
  return `const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { Script } = process.getBuiltinModule('node:vm');

const [sourceUrl, cacheUrl] = ['cjs', 'cache'].map((extension) => new URL(\`./${name}.\${extension}\`, import.meta.url));
const source = readFileSync(sourceUrl, 'latin1');
const stamp = source.slice(0, source.indexOf('\\n'));
const cache = existsSync(cacheUrl) ? readFileSync(cacheUrl) : undefined;
const cachedData = cache?.toString('latin1', 0, stamp.length) === stamp ? cache.subarray(stamp.length) : undefined;
const script = new Script(source, { filename: sourceUrl.href, cachedData });
const module = { exports: {} };
script.runInThisContext()(module, process.getBuiltinModule, import.meta.url);

export const { ${exported.join(', ')} } = module.exports;
export const $bytecode = { stamp, script };
`;
}

/** `code` is CommonJS, and may require only Node's own modules. */
export async function writeWithCodeCache(file: string, code: string, exported: readonly string[]): Promise<void> {
  const required = Array.from(code.matchAll(/\brequire\("([^"]+)"\)/g), (match) => match[1]);
  const unbundled = required.find((name) => !name.startsWith('node:'));
  if (unbundled) throw new Error(`The engine imports ${unbundled}. Add it to BUNDLED_PACKAGES, or load it on demand.`);

  const stem = file.slice(0, -'.js'.length);
  const stamp = `// ${createHash('sha1').update(code).digest('hex')}`;
  const ascii = code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeIfChanged(
    `${stem}.cjs`,
    `${stamp}\n(function (module, require, ${MODULE_URL}) {\n'use strict';\n${ascii}\n})\n`,
  );
  writeIfChanged(file, loader(basename(stem), exported));
  if (existsSync(`${stem}.cache`) && readFileSync(`${stem}.cache`, 'latin1').startsWith(stamp)) return;
  // In a process of its own, since the bytecode is good only for the V8 flags that it was made with.
  await promisify(execFile)(process.execPath, [join(PROJECT_ROOT, 'tools/build/fill-code-cache.js'), stem]);
}
