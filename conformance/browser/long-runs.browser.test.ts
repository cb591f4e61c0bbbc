/** Long traces, deep ones and long texts. bench/viewer.ts measures how fast they are. */
import { expect, test } from 'vitest';
import { useViewer } from './viewer.ts';

const open = useViewer('--trace', 'classes');
const instances = (count) => ({
  'a.js': `class A { #x = 1; y = 2; static read(o) { return o.#x; } }\nfor (let i = 0; i < ${count}; i++) new A();\nconsole.log("last");\nA.read({});`,
});
const eventCount = async (texts) => Number(/([\d,]+) events/.exec(await texts('.summary'))[1].replaceAll(',', ''));

test('200,000 events are all there, and only those in the window are drawn', async () => {
  const { page, press, texts, current } = await open(instances(3300));
  expect(await eventCount(texts)).toBeGreaterThan(200_000);
  expect(await texts('#omission')).toEqual([]);
  expect((await current()).heading).toBe('PrivateGet step 2');
  await press('e', 'Home');
  const height = await page.locator('#tree').evaluate((tree) => {
    tree.scrollTop = tree.scrollHeight / 2;
    return tree.scrollHeight;
  });
  expect(height / 24).toBeGreaterThan(100_000);
  await expect
    .poll(async () => Number((await page.locator('.row').first().getAttribute('id')).slice(4)))
    .toBeGreaterThan(50_000);
  expect(await page.locator('.row').count()).toBeLessThan(70);
  await page.fill('#search', 'PrivateFieldAdd');
  await press('Shift+Enter');
  expect(await texts('#status')).toEqual(['PrivateFieldAdd: 3,300 of 3,300']);
  expect((await current()).row).toContain('PrivateFieldAdd');
  expect(await page.locator('*').count()).toBeLessThan(2000);
});

test('past the limit, the page says what it left out, and shows how the run ended', async () => {
  const { page, stderr, texts, current } = await open(instances(5000));
  const omission = `${((await eventCount(texts)) - 255_000).toLocaleString('en-US')} events are left out: a page holds the first 250,000 and the last 5,000.`;
  expect((await texts('#omission'))[0]).toContain(omission);
  expect(stderr).toContain(omission);
  expect(await current()).toMatchObject({ heading: 'PrivateGet step 2', mark: 'o.#x' });
  expect(await texts('.printed')).toEqual(['last']);
  await page.click('#go-to-gap');
  expect((await current()).row).toContain(omission);
});

test('a run that ends at --timeout opens, with the steps so far', async () => {
  const { status, press, texts, current } = await open(
    { 'a.js': 'class A { static { console.log("so far"); for (;;); } }' },
    ['--timeout', '8'],
  );
  expect([status, await texts('.printed')]).toEqual([3, ['so far']]);
  expect((await texts('#ending'))[0]).toContain('Stopped: the program ran for more than 8 s.');
  await press('End', 'b', 'b');
  expect((await current()).heading).toMatch(/^EvaluateClassStaticBlockBody step/);
});

test('a recursion that overflows the stack can be read', async () => {
  const { page, press, texts } = await open({ 'a.js': 'class A { a = new A(); }\nnew A();' });
  expect((await texts('#ending'))[0]).toContain('RangeError');
  await press('End', 'b', 't', 't');
  const row = await page.locator('[aria-selected=true] .says').boundingBox();
  expect(row.width).toBeGreaterThan(200);
});

test('a mark is in sight far down a long file, and far along a long line', async () => {
  const code = `${'0;\n'.repeat(30_000)}${'0;'.repeat(100_000)}class A {}${';0'.repeat(5000)}`;
  const { page, texts } = await open({ 'a.js': code });
  expect(await texts('mark')).toEqual(['class A {}']);
  expect(await texts('.line .badge')).toEqual(['199,800 more characters', '8,210 more characters']);
  const [pane, mark] = await Promise.all(['#source', 'mark'].map((each) => page.locator(each).boundingBox()));
  expect(mark.y).toBeGreaterThan(pane.y);
  expect(mark.y).toBeLessThan(pane.y + pane.height);
  expect(await page.locator('.line').count()).toBeLessThan(500);
});
