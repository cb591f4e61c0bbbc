/** The entry. It is bundled apart from the commands, which the commonest run does without. */

import { type Spare, startAhead } from '../src/host/threads/threads.ts';
import { reportingErrors } from './execution/report-errors.ts';
import { runFile } from './execution/run-file.ts';
import type * as Commands from './main.ts';

/** An argument that can be nothing but the name of a program. */
const PROGRAM_FILE = /^[^-].*\.[cm]?js$/;

/** A thread and an engine take longer to start than the command line takes to read, so they start first. */
function likelyThread([first = '']: readonly string[]): Spare | undefined {
  if (first === 'run') return startAhead('plain');
  return first === '-e' || PROGRAM_FILE.test(first) ? startAhead('traced') : undefined;
}

async function start(args: string[]): Promise<void> {
  if (args.length === 2 && args[0] === 'run' && PROGRAM_FILE.test(args[1])) return runFile(args[1]);
  const spare = likelyThread(args);
  const { main }: typeof Commands = await import(new URL('./cli.js', import.meta.url).href);
  await main(args, spare);
}

void reportingErrors(() => start(process.argv.slice(2)));
