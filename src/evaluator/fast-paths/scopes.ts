/** The environment of a block or a loop, copied from a template. */

import { type BlockStatement, type LexicalScope, lexicalScopeOf } from '../../parser/index.ts';
import {
  agent,
  BindingLayout,
  DeclarativeEnvironment,
  type Empty,
  EMPTY,
  type Environment,
  type Evaluator,
  type StatementResult,
  type Value,
} from '../../spec/index.ts';
import { Evaluation_Block } from '../statements/blocks.ts';
import { runStatements } from './statements.ts';

export interface ScopeTemplate {
  readonly layout: BindingLayout;
  readonly values: readonly (Value | Empty)[];
}

declare module '../../parser/static-semantics/scopes.ts' {
  interface LexicalScope {
    /** Null if the scope needs the full algorithm. */
    template?: ScopeTemplate | null;
  }
}

/** The template with the scope's bindings after its own. */
export function withLexicalBindings(template: ScopeTemplate, scope: LexicalScope): ScopeTemplate {
  let { layout } = template;
  for (const { name, constant } of scope.lexicalBindings) {
    layout = layout.with(name, constant ? 'strict-immutable' : 'mutable');
  }
  return { layout, values: template.values.concat(scope.lexicalBindings.map(() => EMPTY)) };
}

/** Null if the scope declares a function, or something to dispose of. */
export function templateOf(scope: LexicalScope): ScopeTemplate | null {
  if (scope.template !== undefined) return scope.template;
  const isPlain = scope.lexicalFunctions.length === 0 && !scope.hasUsing;
  return (scope.template = isPlain ? withLexicalBindings({ layout: new BindingLayout(), values: [] }, scope) : null);
}

export function environmentFrom(template: ScopeTemplate, outerEnv: Environment): DeclarativeEnvironment {
  const env = new DeclarativeEnvironment(outerEnv);
  env.layout = template.layout;
  env.values = template.values.slice();
  return env;
}

export function* runBlock(node: BlockStatement): Evaluator<StatementResult> {
  const scope = lexicalScopeOf(node);
  if (scope.lexicalBindings.length === 0) return yield* runStatements(node.body);
  const template = templateOf(scope);
  return template === null ? yield* Evaluation_Block(node) : yield* runBlockFrom(template, node);
}

function* runBlockFrom(template: ScopeTemplate, node: BlockStatement): Evaluator<StatementResult> {
  const context = agent.running;
  const oldEnv = context.lexicalEnvironment;
  context.lexicalEnvironment = environmentFrom(template, oldEnv);
  try {
    return yield* runStatements(node.body);
  } finally {
    context.lexicalEnvironment = oldEnv;
  }
}
