/** The functions, scopes and declarations around a failure, by the names of their productions. */
import type { SyntaxRule } from '../../trace/index.ts';
import type * as ast from '../ast.ts';
import { Scope, type ScopeRecord } from '../plugins/acorn-internals.ts';
import { type Call, type Failure, innermost, nodeOf } from './failure.ts';
import { earlyError, type EarlyErrorName, type ProductionName } from './rules.ts';

/** A production that has early errors. */
type Name = ProductionName & EarlyErrorName;

export const FUNCTION_METHODS = ['parseFunction', 'parseMethod', 'parseArrowExpression'];

/** Of a call of one of FUNCTION_METHODS. */
export function functionProduction(call: Call): Name {
  if (call.method === 'parseArrowExpression') return call.args[2] ? 'AsyncArrowFunction' : 'ArrowFunction';
  if (call.method === 'parseMethod') {
    const [isGenerator, isAsync] = call.args;
    if (isGenerator) return isAsync ? 'AsyncGeneratorMethod' : 'GeneratorMethod';
    return isAsync ? 'AsyncMethod' : 'MethodDefinition';
  }
  const node = nodeOf<ast.FunctionExpression>(call);
  const form = call.args[1] ? 'Declaration' : 'Expression';
  return `${node.async ? 'Async' : ''}${node.generator ? 'Generator' : 'Function'}${form}`;
}

export function lexicalProduction(kind: unknown): Name {
  if (kind === 'using') return 'UsingDeclaration';
  return kind === 'await using' ? 'AwaitUsingDeclaration' : 'LexicalDeclaration';
}

/** The call that entered a scope. Undefined for the outermost. */
export function ownerOf({ parser, calls }: Failure, scope: ScopeRecord): Call | undefined {
  const index = parser.scopeStack.indexOf(scope);
  return calls.find(({ scopeCount }) => scopeCount <= index);
}

/** An early error of the whole script or module. The text of an eval or a dynamic function has steps in its place. */
export function wholeTextRule({ parser, calls }: Failure): SyntaxRule | undefined {
  if (calls.at(-1)?.method !== 'parse') return undefined;
  return earlyError(parser.inModule ? 'ModuleBody' : 'ScriptBody');
}

/** Whether the whole text is the body of a function, as a CommonJS file is. */
export const isFunctionBody = ({ parser }: Failure): boolean => (parser.scopeStack[0].flags & Scope.FUNCTION) !== 0;

/** The early errors about labels, which belong to the body of a function, static block, script or module. */
export function labelRule(failure: Failure): SyntaxRule {
  const owner = ownerOf(failure, failure.parser.currentVarScope());
  if (owner === undefined && isFunctionBody(failure)) return earlyError('FunctionBody');
  if (owner === undefined) return earlyError(failure.parser.inModule ? 'ModuleBody' : 'ScriptBody');
  return earlyError(owner.method === 'parseClassStaticBlock' ? 'ClassStaticBlockBody' : 'FunctionBody');
}

/** The call of parseFor or parseForIn that reads the rest of the loop which a call of parseForStatement began. */
export function restOfLoop({ calls }: Failure, loop: Call): Call | undefined {
  return calls.find(({ method, args }) => /^parseFor(?:In)?$/.test(method) && args[0] === loop.args[0]);
}

/** The early errors of the declaration whose names are being checked. */
export function declarationRule(failure: Failure): SyntaxRule | undefined {
  const declaration = innermost(failure, 'parseVar');
  if (declaration === undefined) return undefined;
  const [, inLoopHead, kind] = declaration.args;
  const { parser } = failure;
  const isForInOf = inLoopHead && (parser.type.keyword === 'in' || parser.isContextual('of'));
  return earlyError(isForInOf ? 'ForInOfStatement' : lexicalProduction(kind));
}
