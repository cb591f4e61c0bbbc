import type { Engine, EngineOptions } from './engine.ts';
import { openEngine, openReference } from './open-engine.ts';
import type { ReferenceEngine } from './reference-engine.ts';
import { CommandEngine } from './shells/command-engine.ts';

export interface EngineChoice extends EngineOptions {
  /** By name. With neither these nor commands, it is `node`. */
  readonly engines?: readonly string[];
  /** For any other shell: a command line in which `{}` stands for the file. */
  readonly commands?: readonly string[];
}

/** Starts the reference and the chosen engines, and ends them after `action`. Rejects with an EngineError. */
export async function withEngines<Result>(
  { engines: names = [], commands = [], ...options }: EngineChoice,
  action: (reference: ReferenceEngine, engines: readonly Engine[]) => Promise<Result>,
): Promise<Result> {
  const shells = [...new Set(commands)].map((command) => new CommandEngine(command, options));
  const named = [...new Set(names.length + commands.length === 0 ? ['node'] : names)].map((name) =>
    openEngine(name, options),
  );
  const opening = [openReference(options), ...named, ...shells] as const;
  try {
    const [reference, ...engines] = await Promise.all(opening);
    return await action(reference, engines);
  } finally {
    await Promise.allSettled(opening.map(async (engine) => (await engine).close()));
  }
}
