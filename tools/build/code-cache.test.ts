import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { lookUpBuiltins } from './builtin-imports.ts';
import { writeWithCodeCache } from './code-cache.ts';

const folder = mkdtempSync(join(tmpdir(), 'code-cache-'));
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
afterAll(() => rmSync(folder, { recursive: true }));

const write = (name, result) =>
  writeWithCodeCache(join(folder, `${name}.js`), `module.exports.run = () => '${result}';`, ['run']);

/** The engine's result, and whether V8 rejected its bytecode, if there was any to offer. */
function load(name, ...flags) {
  const code = `const { run, $bytecode } = await import('${pathToFileURL(join(folder, `${name}.js`))}');
    process.stdout.write(run() + ' ' + $bytecode.script.cachedDataRejected);`;
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', code], { encoding: 'utf8' });
}

test('bytecode is used only if it fits both the source and V8', async () => {
  await Promise.all([write('first', 'é1'), write('second', 'é2')]);
  expect(load('first')).toBe('é1 false');
  expect(load('first', '--no-lazy-feedback-allocation')).toBe('é1 true');
  copyFileSync(join(folder, 'first.cache'), join(folder, 'second.cache'));
  expect(load('second')).toBe('é2 undefined');
  rmSync(join(folder, 'first.cache'));
  expect(load('first')).toBe('é1 undefined');
});

test('a package that is not bundled is named', async () => {
  await expect(writeWithCodeCache(join(folder, 'x.js'), 'require("left-out");', [])).rejects.toThrow(/left-out/);
});

test("only named imports of Node's own modules become lookups", () => {
  expect(lookUpBuiltins('import { a } from "./a.js";\nimport { join, sep as sep2 } from "path";\n')).toBe(
    'const { join, sep: sep2 } = process.getBuiltinModule("path");\nimport { a } from "./a.js";\n',
  );
});
