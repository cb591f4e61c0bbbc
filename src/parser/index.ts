export type * from './ast.ts';
export * from './parse-error.ts';
export * from './parse.ts';
export type { EvalContext } from './plugins/goals.ts';
export * from './walk.ts';
