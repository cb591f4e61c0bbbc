import type { Engine, EngineOptions } from './engine.ts';
import { openEngineOrRuntime, openReference, openTransform } from './open-engine.ts';
import { probe } from './probe.ts';
import type { ReferenceEngine } from './reference-engine.ts';
import { CommandEngine } from './shells/command-engine.ts';

export interface EngineChoice extends EngineOptions {
  /** By name, or the path of a Node, Bun or Deno. With none of these, commands or transforms, it is `node`. */
  readonly engines?: readonly string[];
  /** For any other shell: a command line in which `{}` stands for the file. */
  readonly commands?: readonly string[];
  /** The paths of modules, each of which has a transpiler as its default export. */
  readonly transforms?: readonly string[];
}

/** Starts the reference and the chosen engines, and ends them after `action`. Rejects with an EngineError. */
export async function withEngines<Result>(
  { engines: names = [], commands = [], transforms = [], ...options }: EngineChoice,
  action: (reference: ReferenceEngine, engines: readonly Engine[]) => Promise<Result>,
): Promise<Result> {
  const shells = [...new Set(commands)].map((command) => new CommandEngine(command, options));
  const named = [...new Set(names.length + commands.length + transforms.length === 0 ? ['node'] : names)].map((name) =>
    openEngineOrRuntime(name, options),
  );
  const own = [...new Set(transforms)].map((file) => openTransform(file, options));
  const opening = [openReference(options), ...named, ...own, ...shells] as const;
  try {
    const [reference, ...engines] = await Promise.all(opening);
    await Promise.all(engines.map((engine) => probe(engine, options.semantics, options.timeoutSeconds)));
    return await action(reference, engines);
  } finally {
    await Promise.allSettled(opening.map(async (engine) => (await engine).close()));
  }
}
