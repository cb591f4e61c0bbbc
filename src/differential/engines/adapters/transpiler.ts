/** A transpiler as an engine: its output runs on Node. */

import type { Project } from '../../../extensions/language.ts';
import { overridesOf, semanticsIn } from '../../../extensions/projects.ts';
import type { Dialect, Semantics } from '../../../spec/semantics.ts';
import type { HostedProgram } from '../hosts/hosting.ts';
import type { Ending } from '../observation.ts';
import { type Adapter, type AdapterSettings, Ended, entryUrl } from './adapter.ts';
import { runOnNode } from './node/run.ts';
import { inFormatOf, typedFileAt } from './typed-files.ts';

export interface TranspileOptions {
  readonly isModule: boolean;
  /** The file that the text is from. */
  readonly url: string;
  readonly semantics: Semantics;
  /** Whether fields, private names and static blocks are to be compiled away too. */
  readonly lowers: boolean;
  /** Set if the text is TypeScript: the options of its tsconfig.json. `semantics` wins over them. */
  readonly compilerOptions?: Project['options'];
}

export interface Transpiler {
  readonly dialects: readonly Dialect[];
  /** Whether it takes TypeScript, as it does by default. If not, it gets such a file without its types. */
  readonly readsTypes?: boolean;
  /** Throws Ended for a program that it rejects. Any other exception is a crash. */
  transpile(text: string, options: TranspileOptions): string | Promise<string>;
}

export function transpilerAdapter(
  { dialects, transpile, readsTypes = true }: Transpiler,
  { project, lowers }: AdapterSettings,
): Adapter {
  return ({ program, semantics: settings }, emit) => {
    const entry = (program as HostedProgram).typed;
    const given = overridesOf(entry?.project, settings);
    const lacking = ({ decorators }: Semantics): Ending | undefined =>
      dialects.includes(decorators)
        ? undefined
        : { kind: 'unsupported', detail: `the ${decorators} dialect of decorators` };
    const design = semanticsIn(entry?.project, given).private;
    if (design !== undefined)
      return { ending: { kind: 'unsupported', detail: `the ${design} design of private state` } };
    const refusal = lacking(semanticsIn(entry?.project, given));
    if (refusal !== undefined) return { ending: refusal };
    const transform = (text: string, isModule: boolean, url: string): string | Promise<string> => {
      try {
        const ofFile = url === entryUrl(program) ? entry : typedFileAt(url);
        const semantics = semanticsIn(ofFile?.project, given);
        const ending = ofFile && lacking(semantics);
        if (ending) throw new Ended(ending);
        const typed = readsTypes ? ofFile : undefined;
        const compilerOptions = typed?.project.options;
        const finish = (output: string): string => (typed ? inFormatOf(typed, output) : output);
        const output = transpile(typed?.text ?? text, { isModule, url, semantics, lowers, compilerOptions });
        return typeof output === 'string' ? finish(output) : output.then(finish).catch(endWith);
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
