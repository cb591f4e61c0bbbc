/** For tests that open the page of `--format html` in Chromium, from a file, as a user does. */

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { folderWith, specEval } from '../../src/testing/command-line.ts';
import { launchChromium } from './chromium.ts';

export interface Viewer {
  readonly page: Page;
  /** Of the command that made the page. */
  readonly status: number | null;
  readonly stderr: string;
  press(...keys: string[]): Promise<void>;
  /** The text of each element, with a space between its parts. */
  texts(selector: string): Promise<string[]>;
  /** Where the cursor is: the current row, the heading of the details, and the marked source text. */
  current(): Promise<{ row: string; heading: string; mark: string }>;
}

/** The first file is the program. */
type Open = (files: Record<string, string>, flags?: string[], options?: BrowserContextOptions) => Promise<Viewer>;

function viewerOf(page: Page): Omit<Viewer, 'status' | 'stderr'> {
  const texts = async (selector: string): Promise<string[]> =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  return {
    page,
    texts,
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async current() {
      const [[row], [heading], marks] = await Promise.all(['[aria-selected=true]', '#details h2', 'mark'].map(texts));
      return { row, heading, mark: marks.join(' ') };
    },
  };
}

/** Starts a browser for a file of tests. A test fails if its page reports an error or asks for anything but itself. */
export function useViewer(...commonFlags: string[]): Open {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (files, flags = [], options = {}) => {
    const cwd = folderWith(files);
    const { status, stderr } = specEval(
      [Object.keys(files)[0], '--format', 'html', '--out', 'trace.html', ...commonFlags, ...flags],
      {
        cwd,
      },
    );
    const url = pathToFileURL(join(cwd, 'trace.html')).href;
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, offline: true, ...options });
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (message) => problems.push(message.text()));
    page.on('request', (request) => request.url().startsWith(url) || problems.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url);
    return { ...viewerOf(page), status, stderr };
  };
}
