/** Files as people save them, and input that cannot be run. */
import { describe, expect, test } from 'vitest';
import { folderWith, specEval } from '../testing/command-line.ts';

const CLEAN = 'console.log(JSON.stringify(`é\n😀`));\nclass A { #x; static read = (o) => o.#x; }\nA.read({});\n';
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

describe('gives the result of the clean file', () => {
  test.for([
    ['UTF-8', 'a.js', CLEAN],
    ['UTF-8 with a mark', 'a.js', `\ufeff${CLEAN}`],
    ['UTF-16LE', 'a.js', utf16(CLEAN)],
    ['UTF-16BE', 'a.js', utf16(CLEAN).swap16()],
    ['CRLF', 'a.js', CLEAN.replaceAll('\n', '\r\n')],
    ['spaces and accents in the path', 'mes données/café #1 50%.mjs', CLEAN],
  ])('%s', ([, name, contents]) => {
    const { status, stdout, stderr } = specEval(['run', name], { cwd: folderWith({ [name]: contents }) });
    expect([status, stdout]).toEqual([1, '"é\\n😀"\n']);
    expect(stderr).toContain(`${name}:3:36\n  3 | class A { #x; static read = (o) => o.#x; }\n`);
  });

  test('a hashbang after a mark, on standard input', () => {
    expect(specEval(['run', '-'], { input: '\ufeff#!/usr/bin/env node\r\nconsole.log(1)' }).stdout).toBe('1\n');
  });

  test('an imported file in UTF-16, from a folder with an accent', () => {
    const cwd = folderWith({ 'é 1/a.mjs': 'import "./b.mjs";', 'é 1/b.mjs': utf16('console.log("é")') });
    expect(specEval(['run', 'é 1/a.mjs'], { cwd }).stdout).toBe('é\n');
  });
});

describe('names the cause and the way out', () => {
  const files = {
    'a.js': '',
    'latin.js': Buffer.from('console.log("é")', 'latin1'),
    'a.ts': 'let a: number;',
    'a.jsx': '<a />',
    'typed.js': 'let a: number;',
    'markup.js': 'let a = <b />;',
    'folder/a.js': '',
  };
  test.for([
    [['latin.js'], 2, /not valid UTF-8 .*Windows-1252.*Save it as UTF-8/],
    [['a.ts', '--tsconfig', 'none.json'], 2, /there is no file none\.json/],
    [['a.jsx'], 2, /is JSX, which is not provided/],
    [['run', 'typed.js'], 1, /If this is TypeScript, put it in a file whose name ends in \.ts/],
    [['run', 'markup.js'], 1, /JSX is not provided/],
    [['folder'], 2, /is a folder\. Name a JavaScript file/],
    [['absent.js'], 2, /cannot read absent\.js: no such file/],
    [[], 2, /no program given/],
    [['a.js', '--tarce', 'all'], 2, /tarce[^]*--help/],
    [['a.js', '--trace', 'PrivateGot'], 2, /PrivateGot[^]*PrivateGet/],
    [['a.js', '--semantics', 'feilds=set'], 2, /feilds[^]*fields/],
    [['a.js', '--lines', 'x'], 2, /--lines/],
    [['a.js', '--timeout', 'soon'], 2, /--timeout takes a number of seconds/],
    [['a.js', '--out', 'absent/trace.txt'], 2, /cannot write absent.trace\.txt/],
  ])('%j', ([args, expectedStatus, message]) => {
    const { status, stdout, stderr } = specEval(args, { cwd: folderWith(files) });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^ +at /m);
    expect([status, stdout]).toEqual([expectedStatus, '']);
  });
});
