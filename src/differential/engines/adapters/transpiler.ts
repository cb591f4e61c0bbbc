/** A transpiler as an engine: its output runs on Node. */

import { resolveSemantics } from '../../../extensions/settings.ts';
import type { Dialect, Semantics } from '../../../spec/semantics.ts';
import { type Adapter, Ended } from './adapter.ts';
import { runOnNode } from './node.ts';

export interface TranspileOptions {
  readonly isModule: boolean;
  readonly semantics: Semantics;
  /** Whether fields, private names and static blocks are to be compiled away too. */
  readonly lowers: boolean;
}

export interface Transpiler {
  readonly dialects: readonly Dialect[];
  /** Throws Ended for a program that it rejects. Any other exception is a crash. */
  transpile(text: string, options: TranspileOptions): string;
}

export function transpilerAdapter({ dialects, transpile }: Transpiler, lowers: boolean): Adapter {
  return ({ program, semantics: given }, emit) => {
    const semantics = resolveSemantics(given);
    if (!dialects.includes(semantics.decorators)) {
      return { ending: { kind: 'unsupported', detail: `the ${semantics.decorators} dialect of decorators` } };
    }
    const transform = (text: string, isModule: boolean): string => {
      try {
        return transpile(text, { isModule, semantics, lowers });
      } catch (error) {
        throw error instanceof Ended ? error : new Ended({ kind: 'crash', detail: String(error).split('\n')[0] });
      }
    };
    return runOnNode(program, emit, { transform, isTranspiled: true });
  };
}
