/** The entry. It is bundled apart from the commands, so that a guest's thread can start while they load. */

import { type GuestThread, startThread } from '../src/runner/threads/threads.ts';
import { reportingErrors } from '../src/cli/report-errors.ts';
import type * as Commands from './main.ts';

/** An argument that can be nothing but the name of a program. */
const PROGRAM_FILE = /^[^-].*\.[cm]?js$/;

/** A thread and an engine take longer to start than the command line takes to read, so they start first. */
function likelyThread([first = '']: readonly string[]): GuestThread | undefined {
  if (first === 'run') return startThread('plain');
  return first === '-e' || PROGRAM_FILE.test(first) ? startThread('traced') : undefined;
}

async function start(args: string[]): Promise<void> {
  const started = likelyThread(args);
  const { main }: typeof Commands = await import(new URL('./cli.js', import.meta.url).href);
  await main(args, started);
}

void reportingErrors(() => start(process.argv.slice(2)));
