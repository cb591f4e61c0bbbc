/** What an extension gives the engine in its `hooks.ts`. */

import type { EvaluationHooks } from '../evaluator/index.ts';
import type { Extensions, FieldDeclaration, Semantics, Value } from '../spec/index.ts';
import type { SourceSpan } from '../trace/index.ts';
import type { ParameterUse } from './shared/parameter-uses.ts';

/** A place where a run with the extension parts from the standard one, and what each of the two does there. */
export interface Departure {
  readonly kind: string;
  readonly span: SourceSpan;
  readonly standard: string;
  readonly alternative: string;
}

/** For `compare`: it looks at an algorithm's variables just before certain steps, and runs no guest code. */
export interface ExtensionWatch<Variables = never> {
  /** The switch that it watches for, if it is not the setting that chooses the extension. */
  readonly setting?: keyof Semantics;
  /** Each as `Operation 3.a`. */
  readonly steps: readonly string[];
  inspect(variables: Variables): Departure | Departure[] | undefined;
}

/** The signs that a decorator which failed under the standard was written for a dialect, the surest first. */
export interface DecoratorSigns {
  inParameters(uses: readonly ParameterUse[], isForClass: boolean): boolean;
  inResult(result: Value): boolean;
  /** For a function that the decorator had called when it failed. */
  inCallee?(uses: readonly ParameterUse[]): boolean;
}

export interface Hooks extends EvaluationHooks {
  readonly watches?: readonly ExtensionWatch[];
  /** Whether it defines this field, whatever the `fields` switch says. */
  alwaysDefines?(field: FieldDeclaration): boolean;
  readonly signs?: DecoratorSigns;
  /** What it changes throughout a run that has chosen it. */
  readonly runtime?: Omit<Extensions, 'syntax' | 'evaluation'>;
}
