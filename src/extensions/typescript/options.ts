/** The compiler options that bear on a run. Their defaults are those of TypeScript 6. */

import type { TsConfigJson } from 'get-tsconfig';
import type { Semantics } from '../../spec/semantics.ts';
import { ProjectError } from '../language.ts';

export type Options = {
  readonly target: string;
  readonly module: string;
  readonly useDefineForClassFields: boolean;
  readonly experimentalDecorators: boolean;
  readonly emitDecoratorMetadata: boolean;
  readonly verbatimModuleSyntax: boolean;
  readonly esModuleInterop: boolean;
  readonly alwaysStrict: boolean;
  readonly strictNullChecks: boolean;
};

/** The name of the dialect that `experimentalDecorators` turns on. */
export const EXPERIMENTAL_DECORATORS = 'typescript-legacy';

const TARGET = /^es(3|5|6|20\d\d|next)$/;
const BEFORE_CLASS_FIELDS = /^es(3|5|6|201\d|202[01])$/;

/** Throws a ProjectError, which names `source`. */
export function optionsOf(given: TsConfigJson.CompilerOptions, source: string | undefined): Options {
  const refuse = (name: string, wanted: string, value: unknown): never => {
    throw new ProjectError(`cannot use ${source}: ${name} must be ${wanted}, not ${JSON.stringify(value)}.`);
  };
  const flag = (name: keyof typeof given, otherwise: boolean): boolean => {
    const value = given[name] ?? otherwise;
    return typeof value === 'boolean' ? value : refuse(name, 'true or false', value);
  };
  const target = String(given.target ?? 'es2025').toLowerCase();
  if (!TARGET.test(target)) refuse('target', 'an edition such as ES2022', given.target);
  return {
    target,
    module: String(given.module ?? (/^es[35]$/.test(target) ? 'commonjs' : 'esnext')).toLowerCase(),
    useDefineForClassFields: flag('useDefineForClassFields', !BEFORE_CLASS_FIELDS.test(target)),
    experimentalDecorators: flag('experimentalDecorators', false),
    emitDecoratorMetadata: flag('emitDecoratorMetadata', false),
    verbatimModuleSyntax: flag('verbatimModuleSyntax', false),
    esModuleInterop: flag('esModuleInterop', true),
    alwaysStrict: flag('alwaysStrict', true),
    strictNullChecks: flag('strictNullChecks', flag('strict', true)),
  };
}

export function semanticsOf({ useDefineForClassFields, experimentalDecorators }: Options): Partial<Semantics> {
  return {
    ...(!useDefineForClassFields && { fields: 'set-initialized' }),
    ...(experimentalDecorators && { decorators: EXPERIMENTAL_DECORATORS }),
  };
}
