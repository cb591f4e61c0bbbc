/** A transpiler as an engine: its output runs on Node. */

import { resolveSemantics } from '../../../extensions/settings.ts';
import type { Dialect, Semantics } from '../../../spec/semantics.ts';
import { type Adapter, type AdapterSettings, Ended } from './adapter.ts';
import { runOnNode } from './node/run.ts';

export interface TranspileOptions {
  readonly isModule: boolean;
  /** The file that the text is from. */
  readonly url: string;
  readonly semantics: Semantics;
  /** Whether fields, private names and static blocks are to be compiled away too. */
  readonly lowers: boolean;
}

export interface Transpiler {
  readonly dialects: readonly Dialect[];
  /** Throws Ended for a program that it rejects. Any other exception is a crash. */
  transpile(text: string, options: TranspileOptions): string | Promise<string>;
}

export function transpilerAdapter({ dialects, transpile }: Transpiler, { project, lowers }: AdapterSettings): Adapter {
  return ({ program, semantics: given }, emit) => {
    const semantics = resolveSemantics(given);
    if (!dialects.includes(semantics.decorators)) {
      return { ending: { kind: 'unsupported', detail: `the ${semantics.decorators} dialect of decorators` } };
    }
    const transform = (text: string, isModule: boolean, url: string): string | Promise<string> => {
      try {
        const output = transpile(text, { isModule, url, semantics, lowers });
        return typeof output === 'string' ? output : output.catch(endWith);
      } catch (error) {
        return endWith(error);
      }
    };
    return runOnNode(program, emit, { project, transform });
  };
}

function endWith(error: unknown): never {
  throw error instanceof Ended
    ? error
    : new Ended({
        kind: 'crash',
        detail: String(error)
          .trim()
          .replace(/:\s*\n\s*/, ': ')
          .split('\n')[0],
      });
}
