/** The evaluator's hooks. An extension's parser plugin marks the nodes that are to come here with its name. */

import type {
  ClassNode,
  Expression,
  MemberExpression,
  ObjectExpression,
  Syntax,
  UnaryExpression,
} from '../parser/index.ts';
import { agent, type Evaluator, type PrivateName, Reference, unreachable, type Value } from '../spec/index.ts';
import type { ClassName } from './classes/class-syntax.ts';
import { evaluateValue } from './expressions/dispatch.ts';
import { at } from './position.ts';
import { direct, suspendable } from './suspension.ts';

/** A generator function, with the twin that runs where nothing can suspend. */
export interface Twinned<Args extends unknown[]> {
  resumable(...args: Args): Evaluator<Value>;
  direct(...args: Args): Value;
}

/** Makes a hook of a generator function. The build passes its direct twin as the second argument. */
export function withTwin<Args extends unknown[]>(
  resumable: (...args: Args) => Evaluator<Value>,
  twin = (...args: Args): Value => direct(resumable(...args)),
): Twinned<Args> {
  return { resumable, direct: twin };
}

export interface EvaluationHooks {
  /** Defines a class. It may leave the running code in the class's scopes. */
  readonly evaluateClass?: Twinned<[node: ClassNode, className: ClassName]>;
  /** Set if `evaluateClass` initializes the binding of a declaration itself. */
  readonly bindsClassName?: true;
  readonly evaluateObjectLiteral?: Twinned<[node: ObjectExpression]>;
  /** For a unary operator that JavaScript lacks. One that stands as the key of a computed member may give a Private Name. */
  applyOperator?(operand: Value, operator: string): Value | PrivateName;
}

declare module 'acorn' {
  interface UnaryExpression {
    extension?: string;
  }
}

declare module '../spec/execution/extensions.ts' {
  interface Extensions {
    /** For every text that the run parses. */
    readonly syntax?: Syntax;
    /** By the name that a node is marked with. */
    readonly evaluation?: ReadonlyMap<string, EvaluationHooks>;
  }
}

function hooksOf({ extension }: ClassNode | ObjectExpression | UnaryExpression): EvaluationHooks {
  return agent.extensions.evaluation?.get(extension as string) ?? {};
}

function* runHook<Args extends unknown[]>(hook: Twinned<Args> | undefined, ...args: Args): Evaluator<Value> {
  if (hook === undefined) return unreachable('an extension has marked a node that it has no hook for');
  return suspendable ? yield* hook.resumable(...args) : hook.direct(...args);
}

/** Evaluates a class, and binds the name of a declaration. `name` is for a class that has none of its own. */
export function* evaluateExtendedClass(node: ClassNode, name: ClassName = ''): Evaluator<Value> {
  const context = agent.running;
  const { lexicalEnvironment, privateEnvironment } = context;
  const { evaluateClass, bindsClassName } = hooksOf(node);
  try {
    const value = yield* runHook(evaluateClass, node, node.id?.name ?? name);
    if (node.type === 'ClassDeclaration' && node.id && !bindsClassName) {
      lexicalEnvironment.InitializeBinding(node.id.name, value);
    }
    return value;
  } finally {
    context.lexicalEnvironment = lexicalEnvironment;
    context.privateEnvironment = privateEnvironment;
  }
}

export function* evaluateExtendedObjectLiteral(node: ObjectExpression): Evaluator<Value> {
  return yield* runHook(hooksOf(node).evaluateObjectLiteral, node);
}

export function* evaluateExtendedOperator(node: UnaryExpression): Evaluator<Value> {
  const { argument } = node;
  const isName = argument.type === 'Literal' && typeof argument.value === 'string';
  const operand = isName ? (argument.value as string) : yield* evaluateValue(argument);
  return applyExtendedOperator(node, operand);
}

export function applyExtendedOperator(node: UnaryExpression, operand: Value): Value {
  return hooksOf(node).applyOperator?.(operand, node.operator) as Value;
}

/** Whether the key of a computed member is an extension's operator, so that no production of ECMA-262 describes it. */
export function hasExtendedKey({ property }: MemberExpression): boolean {
  return property.type === 'UnaryExpression' && property.extension !== undefined;
}

export function* evaluateExtendedMember(node: MemberExpression): Evaluator<Reference> {
  const base = yield* evaluateValue(node.object as Expression);
  at(node);
  const name = yield* evaluateExtendedOperator(node.property as UnaryExpression);
  at(node);
  return new Reference(base, name, node.strict);
}
