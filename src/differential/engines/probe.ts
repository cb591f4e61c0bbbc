/** Makes sure that spec-eval can drive an engine, so that a failure to do so is never reported as the engine's fault. */

import manifest from '#package.json' with { type: 'json' };
import type { Semantics } from '../../spec/semantics.ts';
import { CATALOGUE } from './catalogue.ts';
import { DEFAULT_TIMEOUT_SECONDS, type Engine, EngineError } from './engine.ts';
import { endingText } from './observation.ts';
import { CommandEngine } from './shells/command-engine.ts';

const PROBE = 'console.log(1);';

/** The versions of its package that an engine is known to work with, as a sentence. */
export function supportedVersions(name: string): string {
  const entry = CATALOGUE.find((each) => each.name === name);
  const [main] = entry !== undefined && 'packages' in entry ? entry.packages : [];
  const range = (manifest.peerDependencies as Record<string, string | undefined>)[main];
  return range === undefined ? '' : ` spec-eval supports ${main} ${range}.`;
}

/** Rejects with an EngineError. A transpiler that lacks the dialect passes, and is `unsupported` on every program. */
export async function probe(engine: Engine, semantics?: Partial<Semantics>, timeoutSeconds = 0): Promise<void> {
  // The first program is the slowest, and a short limit is meant for the user's own.
  const { lines, ending } = await engine.run(PROBE, semantics, Math.max(timeoutSeconds, DEFAULT_TIMEOUT_SECONDS));
  if (ending.kind === 'unsupported' || (ending.kind === 'completed' && lines.length > 0)) return;
  // All that spec-eval does with a command is to give it a file, so a death by a signal is the engine's own.
  if (engine instanceof CommandEngine && ending.kind === 'crash' && ending.detail.startsWith('killed by')) return;
  const what =
    ending.kind === 'completed' ? 'it prints nothing' : [endingText(ending), ending.detail].filter(Boolean).join(': ');
  const title = `${engine.name} ${engine.version}`.trim();
  throw new EngineError(`${title} cannot run even ${PROBE} (${what}).${supportedVersions(engine.name)}`);
}
