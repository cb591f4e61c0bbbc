/** Errors in declaring a name. The rule against a second declaration is that of the scope in which the two meet. */
import type { SyntaxRule } from '../../trace/index.ts';
import type * as ast from '../ast.ts';
import { Binding, Scope, type ScopeRecord } from '../plugins/acorn-internals.ts';
import { BoundNames } from '../static-semantics/names.ts';
import {
  declarationRule,
  FUNCTION_METHODS,
  functionProduction,
  isFunctionBody,
  lexicalProduction,
  ownerOf,
  restOfLoop,
} from './enclosing.ts';
import { type Call, type Diagnoser, type Diagnosis, type Failure, innermost, nodeOf, readingCall } from './failure.ts';
import { earlyError, production } from './rules.ts';

/** A `var` passes through the scopes around it, and meets the first that has the name in a way that excludes it. */
function scopeOfClash({ parser, calls }: Failure, name: string): ScopeRecord {
  if (calls[0].args[1] !== Binding.VAR) return parser.currentScope();
  return parser.scopeStack.findLast(
    (scope) =>
      (scope.lexical.includes(name) && !(scope.flags & Scope.SIMPLE_CATCH && scope.lexical[0] === name)) ||
      (scope.functions.includes(name) && !parser.treatFunctionsAsVarInScope(scope)),
  ) as ScopeRecord;
}

const declares = (patterns: readonly ast.Pattern[], name: string): boolean =>
  patterns.some((pattern) => BoundNames(pattern).includes(name));

function redeclarationRule(failure: Failure, name: string): SyntaxRule | undefined {
  const owner = ownerOf(failure, scopeOfClash(failure, name));
  if (owner === undefined && isFunctionBody(failure)) return earlyError('FunctionBody');
  if (owner === undefined) return earlyError(failure.parser.inModule ? 'ModuleBody' : 'Script');
  if (FUNCTION_METHODS.includes(owner.method)) {
    const body = failure.calls.find(({ caller }) => caller === owner) as Call;
    const isParameter = declares(nodeOf<ast.FunctionExpression>(body).params, name);
    return earlyError(isParameter ? functionProduction(owner) : 'FunctionBody');
  }
  switch (owner.method) {
    case 'parseBlock':
      return earlyError('Block');
    case 'parseSwitchStatement':
      return earlyError('SwitchStatement');
    case 'parseClassStaticBlock':
      return earlyError('ClassStaticBlockBody');
    case 'parseCatchClauseParam':
      return earlyError('Catch');
    case 'parseTryStatement': {
      const parameters =
        owner.finished?.method === 'parseCatchClauseParam' ? [owner.finished.result as ast.Pattern] : [];
      return earlyError(declares(parameters, name) ? 'Catch' : 'Block');
    }
    case 'parseForStatement': {
      const rest = restOfLoop(failure, owner);
      if (rest === undefined) return declarationRule(failure);
      return earlyError(rest.method === 'parseFor' ? 'ForStatement' : 'ForInOfStatement');
    }
    default:
      return undefined;
  }
}

function duplicateParameterRule(failure: Failure): SyntaxRule {
  const owner = innermost(failure, ...FUNCTION_METHODS) as Call;
  if (owner.method === 'parseFunction') {
    const isSimple = nodeOf<ast.FunctionExpression>(owner).params.every(({ type }) => type === 'Identifier');
    return earlyError(isSimple ? functionProduction(owner) : 'FormalParameters');
  }
  const { caller } = owner;
  const isSetter =
    caller?.method === 'parseGetterSetter' ||
    (caller?.method === 'parseClassMethod' && nodeOf<ast.MethodDefinition>(caller).kind === 'set');
  return earlyError(isSetter ? 'MethodDefinition' : 'UniqueFormalParameters');
}

function strictBinding(_: Failure, name: string): Diagnosis {
  return {
    message: `'${name}' cannot be declared or assigned in strict mode code`,
    rule: earlyError(['eval', 'arguments', 'yield'].includes(name) ? 'BindingIdentifier' : 'Identifier'),
  };
}

function usingAsBody(): Diagnosis {
  return {
    message: "A 'using' declaration cannot be the body of a statement: put it in a block",
    rule: production('Statement'),
  };
}

function misplacedUsing(failure: Failure): Diagnosis {
  const message =
    "A 'using' declaration cannot stand at the top level of a script or directly in a case clause: put it in a block";
  const statement = readingCall(failure);
  if (statement.args[0]) return usingAsBody();
  if (statement.tokenValue === 'await' && !failure.parser.canAwait) return awaitUsingOutsideAsync(failure);
  if (statement.caller?.method !== 'parseSwitchStatement') return { message, rule: earlyError('ScriptBody') };
  const isDefault = nodeOf<ast.SwitchStatement>(statement.caller).cases.at(-1)?.test === null;
  return { message, rule: earlyError(isDefault ? 'DefaultClause' : 'CaseClause') };
}

function awaitUsingOutsideAsync(failure: Failure): Diagnosis {
  const inLoopHead = readingCall(failure).method === 'parseForStatement';
  return {
    message: "'await using' is allowed only in an async function or at the top level of a module",
    rule: inLoopHead ? undefined : production('LexicalDeclaration'),
  };
}

/** An initializer is missing for sure only where the declaration ends. */
function missingInitializer(failure: Failure, message: string, rule: SyntaxRule): Diagnosis {
  const { parser } = failure;
  if ([';', ','].includes(parser.type.label) || parser.canInsertSemicolon()) return { message, rule };
  const [, inLoopHead, kind] = readingCall(failure).args;
  if (inLoopHead) return { message, rule: production('IterationStatement') };
  return { message, rule: production(kind === 'var' ? 'VariableDeclaration' : lexicalProduction(kind)) };
}

export const declarationErrors = (): Diagnoser[] => [
  [/^Identifier '#.*' has already been declared/, () => ({ rule: earlyError('ClassBody') })],
  [/^Identifier '(.*)' has already been declared/, (failure, name) => ({ rule: redeclarationRule(failure, name) })],
  [
    /^Argument name clash/,
    (failure) => ({
      message: 'Two parameters share a name, which only a plain sloppy function with simple parameters allows',
      rule: duplicateParameterRule(failure),
    }),
  ],
  [/^Binding (\S+) in strict mode/, strictBinding],
  [
    /^let is disallowed as/,
    (failure) => ({
      message: "'let' cannot be the name of a let, const, using or class declaration",
      rule: readingCall(failure).method === 'parseVarId' ? declarationRule(failure) : undefined,
    }),
  ],
  [
    /^Illegal 'use strict'/,
    (failure) => ({
      message: "'use strict' is not allowed in a function with default, rest or destructured parameters",
      rule: earlyError(functionProduction(innermost(failure, ...FUNCTION_METHODS) as Call)),
    }),
  ],
  [
    /^Missing initializer in (.*) declaration/,
    (failure, kind) =>
      missingInitializer(
        failure,
        `A name declared with '${kind}' needs a value: expected '='`,
        earlyError('LexicalBinding'),
      ),
  ],
  [
    /^Complex binding patterns require/,
    (failure) =>
      missingInitializer(
        failure,
        "A destructuring declaration needs a value: expected '='",
        production(readingCall(failure).args[2] === 'var' ? 'VariableDeclaration' : 'LexicalBinding'),
      ),
  ],
  [/^Using declaration cannot appear in the top level/, misplacedUsing],
  [/^Using declaration is not allowed in single/, usingAsBody],
  [
    /^Using declaration is not allowed in for-in/,
    () => ({ message: "A for-in loop cannot declare its variable with 'using'", rule: production('ForInOfStatement') }),
  ],
  [/^Await using cannot appear/, awaitUsingOutsideAsync],
  [
    /^for-(in|of) loop variable declaration/,
    (_, kind) => ({
      message: `The variable of this for-${kind} loop cannot have an initializer`,
      rule: production('ForInOfStatement'),
    }),
  ],
];
