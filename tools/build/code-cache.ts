/** Writes an engine as src/runner/load-engine.ts reads it, and a module, `NAME.js`, that exports what that loads. */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { bytecodeIn } from '../../src/runner/bytecode.ts';
import { PROJECT_ROOT } from '../annotations/source-files.ts';
import { lookUpBuiltins } from './builtin-imports.ts';
import { writeIfChanged } from './output.ts';

/** What `import.meta.url` becomes in the script. */
export const MODULE_URL = '$moduleUrl';

async function loader(name: string, exported: readonly string[]): Promise<string> {
  const contents = `import { loadScript } from './src/runner/load-engine.ts';
export const $bytecode = loadScript('${name}');
export const { ${exported.join(', ')} } = $bytecode.exports;`;
  const { outputFiles } = await build({
    absWorkingDir: PROJECT_ROOT,
    stdin: { contents, resolveDir: PROJECT_ROOT },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return lookUpBuiltins(outputFiles[0].text);
}

/** `code` is CommonJS, and may require only Node's own modules. */
export async function writeWithCodeCache(file: string, code: string, exported: readonly string[]): Promise<void> {
  // A string may go on over a line's end.
  const required = Array.from(code.replaceAll('\\\n', '').matchAll(/\brequire\("([^"]+)"\)/g), (match) => match[1]);
  const unbundled = required.find((name) => !name.startsWith('node:'));
  if (unbundled) throw new Error(`The engine imports ${unbundled}. Add it to BUNDLED_PACKAGES, or load it on demand.`);

  const stem = file.slice(0, -'.js'.length);
  const stamp = `// ${createHash('sha256').update(code).digest('hex')}`;
  const ascii = code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeIfChanged(
    `${stem}.cjs`,
    `${stamp}\n(function (module, require, ${MODULE_URL}) {\n'use strict';\n${ascii}\n})\n`,
  );
  writeIfChanged(file, await loader(basename(stem), exported));
  if (existsSync(`${stem}.cache`) && bytecodeIn(readFileSync(`${stem}.cache`), stamp)) return;
  // In a process of its own, since the bytecode is good only for the V8 flags that it was made with.
  await promisify(execFile)(process.execPath, [join(PROJECT_ROOT, 'tools/build/fill-code-cache.js'), stem]);
}
