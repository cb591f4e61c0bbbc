/** Programs of every kind, and every way in which a run can end. */
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { useViewer } from './viewer.ts';

const open = useViewer('--trace', 'classes');
const BRAND = { 'a.js': 'class A { #x; static read(o) { return o.#x; } }\nA.read({});' };

test('an uncaught exception opens at the step that threw, with its values and its link', async () => {
  const { page, status, press, texts, current } = await open(BRAND);
  const threw = {
    row: expect.stringMatching(/the brand check taken threw$/),
    heading: 'PrivateGet step 2',
    mark: 'o.#x',
  };
  expect([status, await current()]).toEqual([1, threw]);
  expect((await texts('#ending'))[0]).toMatch(/^Uncaught TypeError: .* Thrown by PrivateGet step 2$/);
  expect((await texts('#details dl'))[0]).toMatch(/^obj Object@\d+ privateName #x@1 entry empty$/);
  expect(await page.getAttribute('#details a', 'href')).toBe('https://tc39.es/ecma262/#sec-privateget');
  await press('Home', 't');
  expect(await current()).toEqual(threw);
  await press('Home');
  await page.click('#go-to-ending');
  expect(await current()).toEqual(threw);
});

test('a step that the filter hides is still named', async () => {
  const { texts, current } = await open({
    'a.js': 'async function f() { await 0; throw new RangeError("no"); }\nf();',
  });
  expect((await texts('#ending'))[0]).toMatch(
    /^Uncaught \(in promise\) RangeError: no Thrown by Evaluation of throw statement, step \d/,
  );
  expect(await current()).toMatchObject({
    heading: 'How the run ended',
    mark: expect.stringContaining('new RangeError("no")'),
  });
});

test.for([
  ['class A { m() { this.#y; } }', '#y'],
  ['class A {\n', ''],
])('a syntax error is marked in %j', async ([code, mark]) => {
  const { page, status, texts } = await open({ 'a.js': code });
  expect([status, await texts('mark'), await page.isVisible('mark')]).toEqual([1, [mark], true]);
  expect((await texts('#ending'))[0]).toMatch(/^SyntaxError: /);
});

test('an empty program has a page', async () => {
  const { press, texts } = await open({ 'a.js': '' });
  expect((await texts('#status'))[0]).toContain('--trace all');
  await press(...'fbouthlec', 'Enter', 'End');
  expect(await texts('.row')).toEqual(['The program ran to its end.']);
});

test('the source follows the steps from module to module', async () => {
  const { page, press, texts, current } = await open({
    'main.mjs': 'import { Base } from "./lib/base.mjs";\nclass Main extends Base {}',
    'lib/base.mjs': '// the base\r\nexport class Base {}\r\n',
  });
  expect([await page.inputValue('#files'), (await current()).mark]).toEqual(['lib/base.mjs', 'class Base {}']);
  await press('o');
  expect([await page.inputValue('#files'), (await current()).mark]).toEqual(['main.mjs', 'class Main extends Base {}']);
  await page.selectOption('#files', 'lib/base.mjs');
  expect((await texts('.line'))[0]).toBe('// the base');
});

test.for([
  [
    'a generator',
    'function* g() { class A { [yield] = 1; } }\nconst i = g(); i.next(); console.error("between"); i.next();',
  ],
  ['an async function', 'async function f() { class A { [await 0] = 1; } }\nf(); console.error("between");'],
])('%s is suspended and resumed, with output in its place', async ([, code]) => {
  const { page, press, texts, current } = await open({ 'a.js': code });
  expect((await texts('.row')).join('\n')).toMatch(
    /suspended §.*\n⇠ suspended \(1\)\nstderr ?between\n⇢ resumed \(1\)\n.*resumed.*→ class A@/,
  );
  await press('ArrowDown', 'Enter');
  expect((await current()).row).toBe('⇢ resumed (1)');
  await page.getByRole('button', { name: 'Go to where it was suspended' }).click();
  expect((await current()).row).toBe('⇠ suspended (1)');
});

test('a step that a switch changes is flagged, even in a folded tree', async () => {
  const { texts } = await open({ 'a.js': 'class A { x = 1; } new A();' }, ['--semantics', 'fields=set']);
  expect(await texts('.masthead .warning')).toEqual(['non-standard: fields=set']);
  expect(await texts('.is-step')).toEqual([expect.stringMatching(/^DefineField ?6\.b\..* non-standard: fields=set$/)]);
});

test.for(['2022-03', '2018-09', 'legacy', 'typescript-legacy'])(
  'the dialect %s cites no clause, and has a timeline',
  async (dialect) => {
    const { page, texts } = await open({ 'a.js': 'const d = () => {};\n@d class A { @d m() {} }\nnew A();' }, [
      '--decorators',
      dialect,
    ]);
    expect((await texts('#details .citation'))[0]).toMatch(/^dialect: /);
    expect(await page.locator('#details a, [aria-selected=true] a').count()).toBe(0);
    const verbs = (await texts('.moment .verb')).sort();
    expect(verbs).toEqual(['apply', 'apply', 'begin', 'construct', 'done', 'done', 'evaluate', 'evaluate']);
  },
);

const SPEC = process.env.SPEC_EVAL_SPEC || fileURLToPath(new URL('../../../shared/spec', import.meta.url));

test.skipIf(!existsSync(SPEC))("--spec quotes the user's copy", async () => {
  const { texts } = await open(BRAND, ['--spec', SPEC]);
  const quotes = await texts('#details q, [aria-selected=true] q');
  expect(quotes).toEqual(Array(2).fill(expect.stringMatching(/entry.*empty.*TypeError/)));
});

test("the user's text stays text", async () => {
  const text = '</script><!--<script><img src=x onerror=document.title=1>&amp;';
  const name = '<img src=x>&lt;"\u0007<!--.js';
  const code = `class A { ${JSON.stringify(text)} = 1; } // \u0001\u202e\nnew A(); console.log(${JSON.stringify(`${text}\0\u001b[31m`)});\nthrow ${JSON.stringify(text)};`;
  const { page, press, texts } = await open({ [name]: code });
  const shownName = name.replace('\u0007', '\\u0007');
  expect([await page.title(), await texts('h1')]).toEqual([`${shownName} · spec-eval trace`, [shownName]]);
  expect((await texts('.line'))[0]).toBe(`class A { "${text}" = 1; } // \\u0001\\u202e`);
  expect(await texts('.printed')).toEqual([`${text}\\u0000\\u001b[31m`]);
  expect((await texts('#ending'))[0]).toContain(text);
  await page.getByRole('button', { name: /field "<\/script>/ }).click();
  await press('f');
  expect((await texts('#details dd'))[0]).toContain('</script><!--<script><img');
  expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 2]);
});

test('the policy refuses any load, and any script but its own', async () => {
  const { page } = await open(BRAND);
  for (const event of ['console', 'request']) page.removeAllListeners(event);
  const refused = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const directives = [];
        document.addEventListener(
          'securitypolicyviolation',
          ({ effectiveDirective }) => directives.push(effectiveDirective) === 3 && resolve(directives),
        );
        new Image().src = 'data:image/gif,';
        fetch('data:,').catch(() => {});
        document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = 1' }));
      }),
  );
  expect(refused.sort()).toEqual(['connect-src', 'img-src', 'script-src-elem']);
});
