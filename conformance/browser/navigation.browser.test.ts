/** Finding one's way through a trace. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useViewer } from './viewer.ts';

const open = useViewer('--trace', 'classes');
const fileOf = (name) => ({ [name]: readFileSync(new URL(`../cases/${name}`, import.meta.url), 'utf8') });
const ORDER = fileOf('decorator-order.js');
const FIELDS = { 'a.js': 'class A {\n  #x = 1;\n  y = 2;\n  m() {}\n}\nnew A();\nnew A();\nconsole.log("end");\n\n' };

test('steps forward, back, over and out, and marks the expression', async () => {
  const { page, press, current } = await open(FIELDS);
  await page
    .getByRole('button', { name: /field #x/ })
    .first()
    .click();
  await page.locator('#tree').focus();
  expect(await current()).toMatchObject({ heading: 'DefineField', mark: '#x = 1;' });
  await press('f');
  expect(await current()).toMatchObject({
    heading: 'DefineField step 1',
    row: expect.stringContaining('fieldName = #x@1'),
  });
  await press('o', 'o', 'o', 'o', 'o');
  expect((await current()).heading).toBe('DefineField step 5.a');
  await press('o');
  expect((await current()).heading).toBe('DefineField step 7');
  expect(await page.locator('[aria-expanded=false]', { hasText: 'PrivateFieldAdd' }).count()).toBe(1);
  await press('b');
  expect((await current()).heading).toBe('PrivateFieldAdd step 5');
  await press('u');
  expect((await current()).heading).toBe('DefineField step 7');
  await page.getByRole('button', { name: 'Out' }).click();
  expect((await current()).heading).toBe('InitializeInstanceElements step 4');
  await press('f', 'f');
  expect((await current()).mark).toBe('y = 2;');
});

test('starts folded, and folds and unfolds by key and by click', async () => {
  const { page, press, texts, current } = await open(FIELDS);
  const folded = await texts('.row');
  expect(folded).toEqual(
    [
      /^class A ?BindingClass.*→ class A@4/,
      /^new A\(\) ?default constructor.*→ A@/,
      /default constructor/,
      /^stdout ?end$/,
      /ran to its end/,
    ].map((each) => expect.stringMatching(each)),
  );
  await press('ArrowRight', 'ArrowDown');
  expect((await current()).heading).toBe('BindingClassDeclarationEvaluation step 1');
  await press('ArrowLeft', 'ArrowLeft');
  expect(await texts('.row')).toEqual(folded);
  await page.locator('.twisty').nth(1).click();
  expect((await texts('.row')).join()).toContain('was it called without new?');
  await press('e', 'End');
  expect(await page.locator('.row[aria-expanded=false]').count()).toBe(0);
  expect((await current()).heading).toBe('How the run ended');
  await press('c', 'Home');
  expect(await texts('.row')).toEqual(folded);
});

test('a source line leads to its steps, one place after another', async () => {
  const { page, press, texts, current } = await open(FIELDS);
  const click = (line) => page.click(`.line[data-line="${line}"]`);
  await click(3);
  expect(await current()).toMatchObject({ heading: 'ClassFieldDefinitionEvaluation', mark: 'y = 2;' });
  await click(3);
  expect([(await current()).heading, await texts('#status')]).toEqual(['DefineField', ['Line 3: 2 of 3']]);
  await click(4);
  expect((await current()).mark).toMatch(/^class A/);
  await click(9);
  expect((await texts('#status'))[0]).toContain('Line 9 has no steps');
  await click(7);
  await page.locator('#source').focus();
  await press('ArrowDown', 'Enter');
  expect(await current()).toMatchObject({ row: expect.stringMatching(/^stdout/), mark: 'console.log("end")' });
});

test('searches by operation', async () => {
  const { page, press, texts, current } = await open(FIELDS);
  await press('/');
  await page.keyboard.type('definef');
  expect((await texts('#status'))[0]).toMatch(/^4 matches/);
  await press('Enter', 'Enter');
  expect(await current()).toMatchObject({ heading: 'DefineField', mark: 'y = 2;' });
  await press('Escape', 'n', 'n', 'p');
  expect(await texts('#status')).toEqual(['definef: 3 of 4']);
  await page.fill('#search', 'ToPrimitive');
  expect((await texts('#status'))[0]).toContain('No operation in this trace matches');
});

test('goes from throw to throw, caught ones too', async () => {
  const { press, texts, current } = await open(fileOf('brand-checks.js'));
  await press('t');
  expect(await current()).toMatchObject({ heading: 'PrivateGet step 2', mark: 'this.#balance' });
  await press('t', 't');
  expect([(await current()).mark, await texts('#status')]).toEqual(['this.#bank', ['Throw 3 of 5']]);
});

test('the timeline has evaluation, decoration and initialization in the order that the program prints', async () => {
  const { page, press, texts, current } = await open(ORDER);
  expect((await texts('.phase h3')).map((title) => title.replace(/ ?Sample@\d+/, ''))).toEqual([
    'Evaluation',
    'Decoration',
    'Static initialization',
    'Instance initialization',
  ]);
  const told = (await texts('.moment')).flatMap((text) => {
    const [, verb, label] = /^\d+ (.*) @note\('(.*)'\)$/.exec(text) ?? [];
    return verb ? `${verb === 'initializer' ? 'init' : verb} ${label}` : [];
  });
  const printed = Object.values(fileOf('decorator-order.out'))[0].match(
    /^(evaluate|apply|init|extra) .*?(?= gets|$)/gm,
  );
  expect(told).toEqual(printed);

  await page.getByRole('button', { name: "apply @note('field inner')" }).click();
  expect(await current()).toMatchObject({
    heading: 'ApplyDecoratorsToElementDefinition',
    mark: "@note('field inner')",
  });
  expect(await texts('.row .badge')).toContain('erratum 24');
  await press('ArrowDown', 'Enter');
  expect(await texts('[aria-current]')).toEqual(["16 apply @note('field outer')"]);
});

test('the timeline follows the cursor from class to class, and pages through instances', async () => {
  const { page, texts } = await open({ 'a.js': 'class A {}\nclass B { x; }\nfor (let i = 0; i < 30; i++) new B();' });
  await page.click('.line[data-line="2"]');
  expect(await page.inputValue('#classes')).toBe('class B · line 2');
  await page.getByRole('button', { name: '11 later' }).click();
  expect((await texts('.moment')).at(-1)).toMatch(/^93 done B@/);
  await page.selectOption('#classes', { index: 0 });
  expect((await texts('.moment'))[0]).toBe('1 begin class A');
});

test('the address names the current step', async () => {
  const { page, press, current } = await open(FIELDS);
  await press('f', 'f', 'f', 'f');
  const before = await current();
  await page.waitForURL(/#at-4$/);
  await page.reload();
  expect(await current()).toEqual(before);
});

test('help opens at ?, holds the keys back, and gives the focus back', async () => {
  const { page, press, current } = await open(FIELDS);
  const before = await current();
  await press('?', 'f');
  expect(await page.getByRole('dialog').innerText()).toContain('Step out');
  await press('Escape');
  expect(await current()).toEqual(before);
  const active = await page.evaluate(
    () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant')).ariaSelected,
  );
  expect(active).toBe('true');
});

test('Tab reaches each part, and the focus is drawn', async () => {
  const { page, press } = await open(FIELDS);
  await page.getByRole('button', { name: 'Help' }).focus();
  const stops = [];
  for (let count = 0; count < 13; count++) {
    await press('Tab');
    stops.push(
      await page.evaluate(() => {
        const focused = document.activeElement;
        const drawn = focused.querySelector('[aria-selected=true]') ?? focused;
        return (
          getComputedStyle(drawn).outlineStyle === 'solid' &&
          (focused.id || focused.dataset.command || focused.className)
        );
      }),
    );
  }
  expect(stops.join(' ')).toBe(
    'source details citation back forward over out threw search tree fold-timeline classes moment',
  );
});

test("follows the system's light or dark, until it is switched", async () => {
  const { page, press } = await open(FIELDS, [], { colorScheme: 'dark' });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe('rgb(20, 23, 28)');
  await press('d');
  expect(await background()).toBe('rgb(255, 255, 255)');
});

test('fits a narrow window', async () => {
  const { page } = await open(ORDER, [], { viewport: { width: 360, height: 700 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const [source, tree] = await Promise.all(['#source', '#tree'].map((id) => page.locator(id).boundingBox()));
  expect(tree.y).toBeGreaterThan(source.y + source.height);
  expect(Math.min(source.height, tree.height)).toBeGreaterThan(150);
});
