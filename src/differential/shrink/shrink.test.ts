import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { asProgram } from '../engines/index.ts';
import { minimize } from './minimize.ts';
import { treeOf } from './tree.ts';

vi.setConfig({ testTimeout: 300_000 });

const TOOL = "export default (text) => text.replaceAll('??', '||');";
const shrink = (cwd, ...args) => specEval(['shrink', '--timeout', '120', ...args], { cwd });

test('2,000 lines shrink to the bad one and what it needs, and the file stays', () => {
  const parts = Array.from({ length: 400 }, (_, n) => {
    const value = n === 257 ? '(x - x) ?? 7' : `x + ${n}`;
    return `function f${n}(x) {\n  const y = ${value};\n  return y;\n}\nconsole.log('f${n}', f${n}(${n}));\n`;
  });
  const cwd = folderWith({ 'big.js': parts.join(''), 'tool.mjs': TOOL });
  const { status, stdout, stderr } = shrink(cwd, 'big.js', '--transform', 'tool.mjs');
  expect([status, stderr]).toEqual([0, expect.stringContaining('Shrunk from 2,000 lines')]);
  expect(stdout).toContain('?? 7');
  expect(stdout.trimEnd().split('\n').length).toBeLessThan(10);
  expect(readFileSync(join(cwd, 'big.js'), 'utf8')).toBe(parts.join(''));
});

test('a module keeps its first difference and the import that it needs, on a shell that reads files', () => {
  const cwd = folderWith({
    'a.mjs': `import { name } from './b.mjs';\nconsole.log(1);\nconsole.log(typeof globalThis[name]);\nconsole.log('x' + typeof globalThis.fetch);\n`,
    'b.mjs': "export const name = 'WebAssembly';",
  });
  const { stdout } = shrink(cwd, 'a.mjs', '--engine-command', `"${process.execPath}" {}`);
  expect(stdout).toBe("import { name } from './b.mjs';\nconsole.log(typeof globalThis[name]);\n");
});

test('it says when there is nothing to shrink, and never writes over the file', () => {
  const cwd = folderWith({ 'a.js': 'console.log(1);' });
  expect(shrink(cwd, 'a.js')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('nothing to shrink'),
  });
  expect(shrink(cwd, 'a.js', '--out', 'a.js').status).toBe(2);
});

test('a text that does not parse is cut by lines', async () => {
  const parse = (text) => treeOf(asProgram(text), {});
  const stillFails = async (text) => /let a;[^]*let a;/.test(text);
  expect(await minimize('let a;\nif (b) {\n  c;\n}\nlet a;\n', parse, stillFails)).toBe('let a;\nlet a;\n');
});
