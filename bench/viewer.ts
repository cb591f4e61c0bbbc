/** What each action in the HTML viewer costs its page's thread, in a long trace and in a short one. See docs/reference/performance.md. */

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../conformance/browser/chromium.ts';

const LAUNCHER = fileURLToPath(new URL('../bin/spec-eval.js', import.meta.url));
const INSTANCES = { short: 33, long: 3300 };
const REPEATS = 20;

/** In this order: the last works on the unfolded tree. */
const ACTIONS = { 'step forward': ['f'], 'fold or unfold all': ['c', 'e'], 'scroll a screen': ['PageDown'] };

/** Milliseconds of CPU time, by action. */
async function measure(browser: Browser, file: string, instances: number): Promise<Record<string, number>> {
  const code = `class A { #x = 1; y = 2; }\nfor (let i = 0; i < ${instances}; i++) new A();`;
  execFileSync(process.execPath, [LAUNCHER, '-e', code, '--trace', 'classes', '--format', 'html', '--out', file]);
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const drawn = (): Promise<unknown> =>
    page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  const spent = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
  };
  await page.goto(pathToFileURL(file).href);
  await drawn();
  const costs: Record<string, number> = { open: await spent() };
  console.log(`${await page.innerText('.summary')}, ${(statSync(file).size / 1e6).toFixed(2)} MB`);
  for (const [action, keys] of Object.entries(ACTIONS)) {
    const before = await spent();
    for (let count = 0; count < REPEATS; count++) {
      await page.keyboard.press(keys[count % keys.length]);
      await drawn();
    }
    costs[action] = ((await spent()) - before) / REPEATS;
  }
  await page.close();
  return costs;
}

const folder = mkdtempSync(join(tmpdir(), 'spec-eval-'));
const browser = await launchChromium();
try {
  const short = await measure(browser, join(folder, 'short.html'), INSTANCES.short);
  const long = await measure(browser, join(folder, 'long.html'), INSTANCES.long);
  const rounded = (figure: number): number => Number(figure.toFixed(1));
  const rowOf = (action: string): object => ({
    action,
    'short, ms': rounded(short[action]),
    'long, ms': rounded(long[action]),
    ratio: rounded(long[action] / short[action]),
  });
  console.table(Object.keys(long).map(rowOf));
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
