export type * from './ast.ts';
export * from './parse-error.ts';
export * from './parse.ts';
export type { EvalContext } from './plugins/goals.ts';
export * from './walk.ts';
export * from './static-semantics/names.ts';
export * from './static-semantics/scopes.ts';
export * from './static-semantics/functions.ts';
export * from './static-semantics/classes.ts';
