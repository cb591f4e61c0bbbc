import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from '#dist/index.js';
import { specEval } from '../testing/command-line.ts';

const IN_FIELD = 'async function build() { return class { size = await 3; }; }';
const RULE = {
  doc: 'ecma262',
  clause: 'sec-class-definitions',
  kind: 'production',
  production: 'FieldDefinition',
  link: 'https://tc39.es/ecma262/#sec-class-definitions',
};

const cwd = mkdtempSync(join(tmpdir(), 'syntax-rules-'));
writeFileSync(join(cwd, 'field.mjs'), IN_FIELD);
writeFileSync(join(cwd, 'importer.mjs'), "import './field.mjs';");
afterAll(() => rmSync(cwd, { recursive: true }));

test.for(['field.mjs', 'importer.mjs'])('the report and the event of %s cite the rule', (name) => {
  const { stdout, stderr } = specEval([name, '--format', 'json'], { cwd });
  expect(stderr).toContain("SyntaxError: 'await' is not an operator in a field initializer");
  expect(stderr).toContain(`Rule: the production FieldDefinition\n  ${RULE.link}\n`);
  expect(JSON.parse(stdout.trim().split('\n').at(-1))).toMatchObject({ event: 'uncaught', rule: RULE });
});

test("the library's outcome has the rule, if there is one", async () => {
  expect((await run(IN_FIELD)).outcome).toMatchObject({ kind: 'syntax-error', rule: RULE });
  expect((await run(`eval('${IN_FIELD}')`)).outcome).toMatchObject({ kind: 'uncaught', rule: RULE });
  expect((await run('throw new SyntaxError("mine")')).outcome).not.toHaveProperty('rule');
});
