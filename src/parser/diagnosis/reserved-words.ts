/** A reserved word as a name, and `await` or `yield` where it is no operator. */
import { type SyntaxRule, textOf } from '../../trace/index.ts';
import { Scope } from '../plugins/acorn-internals.ts';
import { FUNCTION_METHODS, functionProduction } from './enclosing.ts';
import {
  type Call,
  type Diagnoser,
  type Diagnosis,
  type Failure,
  innermost,
  readingCall,
  type Surroundings,
  surroundingsOf,
} from './failure.ts';
import { earlyError, production } from './rules.ts';

type Role = 'IdentifierReference' | 'BindingIdentifier' | 'LabelIdentifier';

/** What the name that is being checked stands as. */
function roleOf({ parser, calls, error }: Failure): Role {
  const reader = calls.find(({ method }) => method.startsWith('parse') && method !== 'parseIdent') as Call;
  if (reader.method === 'parsePropertyValue') return reader.args[1] ? 'BindingIdentifier' : 'IdentifierReference';
  if (reader.method !== 'parseExprAtom' && !reader.method.startsWith('parseDecorator')) return 'BindingIdentifier';
  if (parser.type.label === '=>') return 'BindingIdentifier';
  return parser.type.label === ':' && parser.statementStart === error.span.start
    ? 'LabelIdentifier'
    : 'IdentifierReference';
}

const isEscaped = ({ error }: Failure): boolean => textOf(error.span).includes('\\');

const inExportList = (failure: Failure): boolean => readingCall(failure).method === 'parseExport';

/** Where the previous token stands, if it was read as a variable. It may be that checking it is what failed. */
function previousVariable({ parser, calls, variable }: Failure): Surroundings | undefined {
  if (calls[0].method !== 'checkUnreserved') return variable;
  return calls[2].method === 'parseExprAtom' ? surroundingsOf(parser) : undefined;
}

/** The diagnosis for `await x` or `yield x` where the word is no operator, if that is what failed. */
export function misplacedOperator(failure: Failure): Diagnosis | undefined {
  const { parser } = failure;
  const around = previousVariable(failure);
  if (around === undefined || !Reflect.get(parser.type, 'startsExpr') || parser.canInsertSemicolon()) return undefined;
  const isAwait = !around.canAwait && parser.previousTokenIs('await');
  if (!isAwait && (around.inGenerator || !parser.previousTokenIs('yield'))) return undefined;
  const word = isAwait ? 'await' : 'yield';
  const range = { start: parser.lastTokStart, end: parser.lastTokEnd };
  const { flags } = around;
  if (flags & Scope.FIELD_INITIALIZER) {
    const message = `'${word}' is not an operator in a field initializer, which runs as a method of its own that is not ${isAwait ? 'async' : 'a generator'}`;
    return { message, rule: production('FieldDefinition'), range };
  }
  if (!isAwait) {
    const message = "'yield' is an operator only directly in a generator function";
    return { message, rule: production('AssignmentExpression'), range };
  }
  if (flags & Scope.STATIC_BLOCK) {
    return { message: "'await' cannot be used in a static block", rule: earlyError('ClassStaticBlockBody'), range };
  }
  const message = "'await' is an operator only in an async function or at the top level of a module";
  return { message, rule: production('UnaryExpression'), range };
}

/** Where the word is an operator, the grammar has it as a binding alone, and an early error refuses that. */
function operatorAsName(failure: Failure, message: string): Diagnosis {
  if (failure.calls[0].method !== 'checkUnreserved') {
    // It is among the parameters of an async arrow function.
    const isLone = innermost(failure, 'parseArrowExpression')?.caller?.method === 'parseExprAtom';
    return { message, rule: earlyError(isLone ? 'BindingIdentifier' : 'AsyncArrowFunction') };
  }
  const role = roleOf(failure);
  return { message, rule: role === 'BindingIdentifier' || isEscaped(failure) ? earlyError(role) : production(role) };
}

/** `yield` in strict code and `await` in a module. */
function reservedHereRule(failure: Failure): SyntaxRule | undefined {
  if (inExportList(failure)) return earlyError('ExportDeclaration');
  if (isEscaped(failure)) return earlyError('Identifier');
  const role = roleOf(failure);
  const isOperator = failure.parser.canAwait && textOf(failure.error.span) === 'await';
  return isOperator && role !== 'BindingIdentifier' ? production(role) : earlyError(role);
}

function keywordAsName(failure: Failure, word: string): Diagnosis {
  const message = `'${word}' is a reserved word, and cannot be used as a name`;
  if (inExportList(failure)) return { message, rule: earlyError('ExportDeclaration') };
  return { message, rule: (isEscaped(failure) ? earlyError : production)('Identifier') };
}

function strictWordAsName(failure: Failure, word: string): Diagnosis {
  const message = `'${word}' is a reserved word in strict mode code, which includes classes and modules`;
  if (word === 'yield') return misplacedOperator(failure) ?? { message, rule: reservedHereRule(failure) };
  return { message, rule: earlyError(inExportList(failure) ? 'ExportDeclaration' : 'Identifier') };
}

function operatorInParameters(failure: Failure, word: string): Diagnosis {
  const message = `'${word.toLowerCase()}' cannot be used in the parameters of a function`;
  const { method } = readingCall(failure);
  if (method === 'parseSubscript') return { message, rule: earlyError('AsyncArrowFunction') };
  if (method === 'parseParenAndDistinguishExpression') return { message, rule: earlyError('ArrowFunction') };
  return { message, rule: earlyError(functionProduction(innermost(failure, ...FUNCTION_METHODS) as Call)) };
}

function argumentsInClass({ parser }: Failure): Diagnosis {
  const message = "'arguments' cannot be used in a field initializer or a static block";
  const { flags } = parser.currentThisScope();
  if (flags & Scope.STATIC_BLOCK) return { message, rule: earlyError('ClassStaticBlockBody') };
  return { message, rule: flags & Scope.FIELD_INITIALIZER ? earlyError('FieldDefinition') : undefined };
}

export const reservedWordErrors = (): Diagnoser[] => [
  [
    /^Cannot use 'yield' as identifier/,
    (failure) =>
      operatorAsName(failure, "In a generator 'yield' is not a name, and as an operand it needs parentheses"),
  ],
  [
    /^Cannot use 'await' as identifier/,
    (failure) => operatorAsName(failure, "'await' cannot be used as a name in an async function"),
  ],
  [
    /^Cannot use await in class static/,
    (failure) =>
      misplacedOperator(failure) ?? operatorAsName(failure, "'await' cannot be used as a name in a static block"),
  ],
  [
    /^Cannot use keyword 'await'/,
    (failure) =>
      misplacedOperator(failure) ?? {
        message: "'await' cannot be used as a name in a module",
        rule: reservedHereRule(failure),
      },
  ],
  [/^Unexpected keyword '(\w+)'/, keywordAsName],
  [/^The keyword '(enum)' is reserved/, keywordAsName],
  [/^The keyword '(\w+)' is reserved/, strictWordAsName],
  [/^(Yield|Await) expression cannot be a default value/, operatorInParameters],
  [
    /^(?:Cannot use )?'?arguments'? (?:cannot be used in a field|in class)/,
    (failure) =>
      roleOf(failure) === 'BindingIdentifier'
        ? { message: "'arguments' cannot be declared in strict mode code", rule: earlyError('BindingIdentifier') }
        : argumentsInClass(failure),
  ],
];
