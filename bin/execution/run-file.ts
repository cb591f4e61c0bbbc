/** `spec-eval run FILE` with no option. It has nothing for yargs to read, and may be done before a thread could start. */

import type { Outcome, Program, Stream } from '../../src/host/index.ts';
import type { FinishedTrial } from '../../src/host/run.ts';
import { DEFAULT_MAX_MEGABYTES, keepSpare, startAhead } from '../../src/host/threads/threads.ts';
import { tryBriefly } from '../../src/host/threads/try-briefly.ts';
import { conclude } from './conclude.ts';
import { Destinations, ReaderGone, wantsColors } from './destinations.ts';
import { programOf } from './program-of.ts';

/** A program with one of these often outlasts its trial, so its thread starts meanwhile. */
const MAY_TAKE_LONG = /\b(?:for|while|import|setTimeout|setInterval)\b/;

async function passOn({ printed, outcome }: FinishedTrial, destinations: Destinations): Promise<Outcome> {
  for (const { stream, text } of printed) await destinations.write({ stream, bytes: Buffer.from(text) });
  return outcome;
}

async function runInThread(program: Program, colors: Record<Stream, boolean>, to: Destinations): Promise<Outcome> {
  const { supervise } = await import('./supervise.ts');
  const limits = { timeoutSeconds: Infinity, maxMegabytes: DEFAULT_MAX_MEGABYTES };
  return supervise({ program, semantics: {}, filter: undefined, format: 'text', colors }, to, limits);
}

export async function runFile(file: string): Promise<void> {
  const program = programOf({ file });
  if (MAY_TAKE_LONG.test(program.text)) keepSpare(startAhead('plain'));
  const colors = { stdout: wantsColors('stdout'), stderr: wantsColors('stderr') };
  const trial = tryBriefly(program, colors);
  // Node takes a while to open the standard streams.
  if (trial?.outcome.kind === 'completed' && trial.printed.length === 0) return;
  const destinations = new Destinations(undefined);
  try {
    const outcome = await (trial ? passOn(trial, destinations) : runInThread(program, colors, destinations));
    await conclude(outcome, destinations);
  } catch (error) {
    if (!(error instanceof ReaderGone)) throw error;
  }
}
