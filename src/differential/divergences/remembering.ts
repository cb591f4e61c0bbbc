import type { Engine, Observation } from '../engines/index.ts';

export type Runner = Pick<Engine, 'name' | 'run'>;

/** The engine, made to run no program twice under the same semantics. */
export function remembering(engine: Runner): Runner {
  const runs = new Map<string, Promise<Observation>>();
  return {
    name: engine.name,
    run(...request) {
      const key = JSON.stringify(request);
      if (!runs.has(key)) runs.set(key, engine.run(...request));
      return runs.get(key) as Promise<Observation>;
    },
  };
}
