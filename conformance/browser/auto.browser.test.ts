/** The default page: the rows of `auto`, and the steps behind them. */
import { expect, test } from 'vitest';
import { useViewer } from './viewer.ts';

const open = useViewer();
const USER = {
  'a.js': `class Model { constructor(data) { Object.assign(this, data); } }
class User extends Model { name; }
console.log(new User({ name: 'ann' }).name);`,
};
const PACKAGE = {
  'main.mjs': 'import { Base } from "base";\nclass Cart extends Base {}\nnew Cart();',
  'node_modules/base/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/base/index.js': 'export class Base {}\nfor (let i = 0; i < 200; i++) new Base();',
};

test('opens on the rows, which lead with the source, and each unfolds to its steps', async () => {
  const { page, press, texts, current } = await open(USER);
  const folded = await texts('.row');
  expect(folded[1]).toMatch(/^class User extends Model ?defines/);
  expect(await texts('.is-step, .is-call')).toEqual([]);
  await page.locator('.is-told', { hasText: 'over "ann"' }).click();
  expect((await current()).mark).toBe('name;');
  await press('Enter', 'ArrowDown');
  expect((await current()).heading).toBe('DefineField');
  const steps = await texts('.is-step');
  expect(steps.filter((text) => /^[\w.-]+\.$/.test(text))).toEqual([]);
  expect(await texts('.skipped')).toEqual(['not taken', 'not taken']);
  await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  expect([await texts('.row'), (await current()).row]).toEqual([folded, expect.stringContaining('over "ann"')]);
});

test('the keys step into a row, out of it and over it, and a search leads under the nearest row', async () => {
  const { page, press, texts, current } = await open(USER);
  const folded = await texts('.row');
  await press('f', 'f');
  expect((await current()).heading).toMatch(/^ClassDefinitionEvaluation step 1/);
  await press('b', 'b');
  expect((await current()).row).toBe(folded[0]);
  await press('f', 'f', 'u');
  expect((await current()).row).toBe(folded[1]);
  await press('o', 'o');
  expect((await current()).row).toMatch(/^stdout/);
  await press('c', '/');
  await page.keyboard.type('DefineField');
  await press('Enter', 'Escape', 'ArrowUp');
  expect((await current()).row).toContain('over "ann"');
  await press('c');
  expect(await texts('.row')).toEqual(folded);
});

test('an uncaught exception opens at its row, above the step that threw', async () => {
  const { press, texts, current } = await open({
    'a.js': 'class A { #x; static read(o) { return o.#x; } }\ntry { null.y; } catch {}\nA.read({});',
  });
  expect(await current()).toMatchObject({ row: expect.stringContaining('throws TypeError'), mark: 'o.#x' });
  await press('Enter');
  expect((await texts('.is-step')).join('\n')).toMatch(/the brand check taken threw/);
  await press('t');
  expect([(await current()).mark, await texts('#status')]).toEqual(['null.y', ['Throw 1 of 2']]);
});

test('jobs have a lane, in the order in which they ran, and each unfolds to its own steps', async () => {
  const { page, press, texts, current } = await open({
    'a.js': 'setTimeout(function late() { 1 + "a"; });\nPromise.resolve().then(function soon() { 2 + "b"; });',
  });
  expect(await texts('.job h3')).toEqual(['Job 2', 'Job 1']);
  await page.locator('#jobs .moment').first().focus();
  await press('ArrowRight', 'Enter');
  expect((await current()).row).toContain('job 2 runs');
  expect(await texts('#jobs [aria-current]')).toEqual([expect.stringContaining('soon')]);
  await page.locator('#tree').focus();
  await press('Enter');
  expect(await texts('.is-call[aria-level="2"]')).toEqual([expect.stringContaining('NewPromiseReactionJob closure')]);
});

test('with no class and no job there is no timeline', async () => {
  const { page, texts } = await open({ 'a.js': '[] + {}' });
  expect((await texts('.row')).join()).toContain('ToPrimitive([])');
  expect(await page.isVisible('#timeline')).toBe(false);
});

test("a package's steps are not in the page", async () => {
  const { page, texts } = await open(PACKAGE);
  expect([await page.inputValue('#files'), await texts('#omission')]).toEqual(['main.mjs', []]);
  expect(await page.locator('#classes option').allTextContents()).toEqual([expect.stringMatching(/^class Cart/)]);
});

test("a named group has a package's steps, but opens on the user's, whose classes come first", async () => {
  const { page, current } = await open(PACKAGE, ['--trace', 'classes']);
  expect((await current()).row).toMatch(/^class Cart extends Base/);
  const names = await page.locator('#classes option').allTextContents();
  expect(names.map((name) => name.split(' · ')[0])).toEqual(['class Cart', 'class Base']);
});

test('a long loop loses steps, the page says so, and what follows keeps its steps', async () => {
  const { page, stderr, press, texts, current } = await open({
    'a.js': 'let n = 0;\nfor (let i = 0; i < 1e5; i++) n += same(i);\nfunction same(i) { return i; }\nn + [];',
  });
  expect((await texts('#omission'))[0]).toContain('Steps are left out where a repeat');
  expect(stderr).toContain('Steps are left out where a repeat');
  expect(Number(/([\d,]+) events/.exec(await texts('.summary'))[1].replaceAll(',', ''))).toBeLessThan(30_000);
  await page.locator('.is-told', { hasText: 'ToPrimitive([])' }).click();
  await press('f');
  expect((await current()).heading).toBe('ToPrimitive');
  await page.click('#go-to-gap');
  expect((await current()).row).toContain('Steps are left out');
});

test('past the limit on steps, every row is still there', async () => {
  const lines = Array.from({ length: 1200 }, (_, index) => `[${index}] + {};`);
  const { press, texts } = await open({ 'a.js': lines.join('\n') });
  expect((await texts('#omission'))[0]).toContain('after the first 30,000 algorithms');
  await press('End');
  expect((await texts('.is-told')).join('\n')).toMatch(/ToPrimitive\(\[1199\]\).*steps left out/);
});
