/** The two sides of a `diff`. Their processes stay warm between calls, and keep nothing alive. */

import { type Explainer, explainerFor } from '../differential/divergences/index.ts';
import type { NodeRequest } from '../differential/engines/adapters/node/run.ts';
import {
  asProgram,
  CommandEngine,
  type Engine,
  type HostedProgram,
  openEngineOrRuntime,
  openReference,
  type ReferenceEngine,
  type Traits,
} from '../differential/engines/index.ts';
import { probe } from '../differential/engines/probe.ts';
import { transformTraits } from '../differential/engines/transform-traits.ts';
import type { WarmEngine } from '../differential/engines/warm-engine.ts';
import { resolveSemantics } from '../extensions/settings.ts';
import type { Semantics } from '../spec/semantics.ts';
import { shown } from './arguments.ts';
import type { DiffOptions } from './types.ts';

type Transform = NonNullable<DiffOptions['transform']>;

export interface Contest {
  readonly reference: ReferenceEngine;
  readonly peer: Engine;
  readonly explainer: Explainer;
}

/** The longest delay that a timer takes. */
const MAX_TIMEOUT_SECONDS = 2_000_000;

type Store = Map<string, Promise<unknown>>;

const shared: Store = new Map();
const byTransform = new WeakMap<Transform, Store>();

/** Makes one thing for each key, and forgets a failure. */
function kept<Thing>(parts: readonly unknown[], make: () => Promise<Thing>, opened = shared): Promise<Thing> {
  const key = JSON.stringify(parts);
  if (!opened.has(key)) {
    const making = make();
    making.catch(() => opened.delete(key));
    opened.set(key, making);
  }
  return opened.get(key) as Promise<Thing>;
}

function transforming(node: WarmEngine, transform: Transform, traits: Traits, semantics: Semantics): Engine {
  return {
    name: 'transform',
    version: '',
    traits,
    close: async () => {},
    async run(given) {
      const program: HostedProgram = asProgram(given);
      const { typed } = program;
      let text: unknown;
      try {
        text = await transform(typed?.text ?? program.text, {
          goal: program.goal === 'module' ? 'module' : 'script',
          path: program.path,
          semantics: resolveSemantics(semantics),
          ...(typed && { compilerOptions: typed.project.options }),
        });
      } catch (error) {
        const { name, message } = Object(error) as Error;
        if (name !== 'SyntaxError') throw error;
        return { lines: [], ending: { kind: 'threw', phase: 'early', error: name, detail: message } };
      }
      if (typeof text !== 'string') throw new TypeError(`transform must return a string, not ${shown(text)}.`);
      return node.ask<NodeRequest>({ program, output: text });
    },
  };
}

/** Rejects if the engine is unknown, not installed or broken. */
export async function contestFor(
  { engine: name = 'node', command, transform, inherits, keeps }: DiffOptions,
  semantics: Semantics,
  timeoutSeconds: number,
): Promise<Contest> {
  const options = { timeoutSeconds: Math.min(timeoutSeconds, MAX_TIMEOUT_SECONDS), project: process.cwd() };
  const traits = transformTraits({ inherits, keeps });
  const [reference, engine] = await Promise.all([
    kept(['oracle', options], () => openReference(options)),
    kept<Engine>(['engine', name, command, options], async () =>
      command === undefined ? openEngineOrRuntime(name, options) : new CommandEngine(command, options),
    ),
  ]);
  const contest = async (peer: Engine): Promise<Contest> => ({
    reference,
    peer,
    explainer: explainerFor(reference, peer, semantics),
  });
  const key = ['contest', name, command, options, semantics];
  if (transform === undefined)
    return kept(key, () => probe(engine, semantics, options.timeoutSeconds).then(() => contest(engine)));
  if (!byTransform.has(transform)) byTransform.set(transform, new Map());
  const peer = transforming(engine as WarmEngine, transform, traits, semantics);
  return kept([...key, traits], () => contest(peer), byTransform.get(transform));
}
