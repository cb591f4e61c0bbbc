/** The way into the earlier generations of decorators. The parser has marked the classes that come here. */

import type { ClassNode } from '../../parser/index.ts';
import { agent, type Evaluator, unreachable, type Value } from '../../spec/index.ts';
import type { ClassName } from '../classes/class-syntax.ts';
import { DescriptorClassEvaluation } from './descriptors/class.ts';
import { EarlyStage3ClassEvaluation } from './early-stage-3/class.ts';
import { LegacyClassEvaluation } from './legacy/class.ts';
import { TypeScriptClassEvaluation } from './typescript-legacy/class.ts';

/** Evaluates a class, and binds the name of a declaration. `name` is for a class that has none of its own. */
export function* evaluateDialectClass(node: ClassNode, name: ClassName = ''): Evaluator<Value> {
  const context = agent.running;
  const { lexicalEnvironment, privateEnvironment } = context;
  try {
    const value = yield* evaluateInDialect(node, node.id?.name ?? name);
    // TypeScript has bound the name already: its decorators can use it.
    if (node.type === 'ClassDeclaration' && node.id && node.dialect !== 'typescript-legacy') {
      lexicalEnvironment.InitializeBinding(node.id.name, value);
    }
    return value;
  } finally {
    context.lexicalEnvironment = lexicalEnvironment;
    context.privateEnvironment = privateEnvironment;
  }
}

function* evaluateInDialect(node: ClassNode, className: ClassName): Evaluator<Value> {
  switch (node.dialect) {
    case '2023-05':
    case '2022-03':
      return yield* EarlyStage3ClassEvaluation(node, className);
    case '2018-09':
      return yield* DescriptorClassEvaluation(node, className);
    case 'legacy':
      return yield* LegacyClassEvaluation(node, className);
    case 'typescript-legacy':
      return yield* TypeScriptClassEvaluation(node, className);
    case undefined:
      return unreachable('a class of no dialect');
  }
}
