import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

test('bytecode that is damaged, or from another release or machine, is ignored', async () => {
  await write('third', 'é3');
  const cache = join(folder, 'third.cache');
  const whole = readFileSync(cache);
  const pretend = (object, key, value) => [
    '--import',
    `data:text/javascript,Object.defineProperty(${object}, '${key}', { value: '${value}' })`,
  ];
  expect(load('third')).toBe('é3 false');
  expect(load('third', ...pretend('process', 'version', 'v20.0.0'))).toBe('é3 undefined');
  expect(load('third', ...pretend('process.versions', 'v8', '11.3.244.8-node.1'))).toBe('é3 undefined');
  expect(load('third', ...pretend('process', 'arch', 'mips'))).toBe('é3 undefined');
  const flipped = whole.map((byte, index) => (index === whole.length - 20 ? byte ^ 1 : byte));
  for (const damaged of [flipped, whole.subarray(0, -8), Buffer.alloc(0)]) {
    writeFileSync(cache, damaged);
    expect(load('third')).toBe('é3 undefined');
  }
});

test('a package that is not bundled is named', async () => {
  await expect(writeWithCodeCache(join(folder, 'x.js'), 'require("left-out");', [])).rejects.toThrow(/left-out/);
});

test("only named imports of Node's own modules become lookups", () => {
  expect(lookUpBuiltins('import { a } from "./a.js";\nimport { join, sep as sep2 } from "path";\n')).toBe(
    'const { join, sep: sep2 } = process.getBuiltinModule("path");\nimport { a } from "./a.js";\n',
  );
});
