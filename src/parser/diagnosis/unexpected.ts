/** A token that the grammar does not allow: the common mistakes by name, and otherwise what was expected. */
import { tokTypes as tt, type TokenType } from 'acorn';
import type { SyntaxRule } from '../../trace/index.ts';
import type * as ast from '../ast.ts';
import { hasLineBreak, wordAt } from '../plugins/source-text.ts';
import { ifDraft, undeclaredPrivateName } from './constructs.ts';
import { type Call, type Diagnoser, type Diagnosis, type Failure, innermost, nodeOf, readingCall } from './failure.ts';
import { productionInProgress } from './productions.ts';
import { misplacedOperator } from './reserved-words.ts';
import { draftProduction, earlyError, type EarlyErrorName, production, type ProductionName } from './rules.ts';

const CLOSING: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };
const OPENS_BRACKET = /^parse(?:Block|Obj|ExprAtom|Subscript|ParenExpression|ParenAndDistinguishExpression)$/;

/** The statements that an early error forbids to have a labelled function as their body. */
const STATEMENTS_WITH_BODY: Record<string, EarlyErrorName | undefined> = {
  parseIfStatement: 'IfStatement',
  parseDoStatement: 'DoWhileStatement',
  parseWhileStatement: 'WhileStatement',
  parseWithStatement: 'WithStatement',
  parseFor: 'ForStatement',
  parseForIn: 'ForInOfStatement',
};

const notABody = (what: string, rule = production('Statement')): Diagnosis => ({
  message: `${what} cannot be the body of a statement: put it in a block`,
  rule,
});

function functionAsBody(failure: Failure, context: string): Diagnosis {
  const { parser } = failure;
  if (parser.input[parser.nextTokenStart()] === '*') return notABody('A generator declaration');
  if (!context.endsWith('label')) return notABody('A function declaration');
  if (context === 'label') {
    return { message: 'A function cannot have a label in strict mode code', rule: earlyError('LabelledItem') };
  }
  const holder = failure.calls.map(({ method }) => STATEMENTS_WITH_BODY[method]).find((name) => name !== undefined);
  return notABody('A labelled function', earlyError(holder as EarlyErrorName));
}

/** `if (a) let b`, in which `let` was read as a variable. */
function letAsBody(failure: Failure): Diagnosis | undefined {
  const { parser } = failure;
  const statement = innermost(failure, 'parseStatement');
  if (!statement?.args[0] || statement.start !== parser.lastTokStart) return undefined;
  if (
    !parser.previousTokenIs('let') ||
    (parser.type !== tt.name && parser.type !== tt.braceL) ||
    parser.canInsertSemicolon()
  )
    return undefined;
  return { ...notABody("A 'let' declaration"), range: { start: parser.lastTokStart, end: parser.lastTokEnd } };
}

function declarationAsBody(failure: Failure): Diagnosis | undefined {
  const { method, args, token, tokenValue, start } = failure.calls[0];
  if (method === 'parseFunction' && token === tt.star && start === failure.error.span.start) {
    return notABody('A generator declaration');
  }
  if (method !== 'parseStatement' || !args[0]) return letAsBody(failure);
  if (token === tt._function) return functionAsBody(failure, args[0] as string);
  return notABody(tokenValue === 'async' ? 'An async function declaration' : `A '${tokenValue}' declaration`);
}

/** The kind of arrow function whose parameters the previous token could end. */
function arrowAfter(failure: Failure): ProductionName | undefined {
  const { previous, parser } = failure;
  const { method } = failure.calls[0];
  if (method === 'parseExprAtom') return 'AsyncArrowFunction';
  if (method === 'parseParenAndDistinguishExpression' || failure.variable) return 'ArrowFunction';
  if (previous?.method === 'parseParenAndDistinguishExpression') return 'ArrowFunction';
  if (previous?.token !== tt.parenL) return undefined;
  const callee = nodeOf<ast.Expression>(previous);
  return parser.input.slice(callee.start, callee.end) === 'async' &&
    !hasLineBreak(parser.input, callee.end, previous.start)
    ? 'AsyncArrowFunction'
    : undefined;
}

function misplacedArrow(failure: Failure): Diagnosis | undefined {
  const { parser, previous, calls } = failure;
  if (parser.type !== tt.arrow || calls[0].token === tt._super) return undefined;
  const isEarlier = failure.error.span.start !== parser.start;
  if (isEarlier ? calls[0].method !== 'parseParenAndDistinguishExpression' : previous === undefined) return undefined;
  const range = { start: parser.start, end: parser.end };
  const arrow = arrowAfter(failure);
  if (arrow !== undefined && hasLineBreak(parser.input, parser.lastTokEnd, parser.start)) {
    return { message: "'=>' must be on the same line as the end of the parameters", rule: production(arrow), range };
  }
  const advice = arrow
    ? 'an arrow function must be put in parentheses here'
    : 'what comes before it is no list of parameters';
  return { message: `Unexpected token '=>': ${advice}`, range };
}

function badOperand(failure: Failure): Diagnosis {
  const { parser, error, calls } = failure;
  const { input } = parser;
  if (input.startsWith('**', error.span.start) && calls[0].token !== tt.privateId) {
    return {
      message: "A unary operator cannot come before '**' without parentheses: write (-a) ** b or -(a ** b)",
      rule: production('ExponentiationExpression'),
      range: { start: error.span.start, end: error.span.start + 2 },
    };
  }
  const isBrandCheck = parser.type === tt.privateId && wordAt(input, parser.nextTokenStart()) === 'in';
  if (isBrandCheck && parser.privateNameStack.length === 0) return undeclaredPrivateName(failure, `#${parser.value}`);
  const message = "A private name must follow a '.', or be the left operand of 'in'";
  return { message, rule: production('RelationalExpression') };
}

/** The grammar lets an object literal have a private method, and an early error refuses it. */
function privateMethodInLiteral(failure: Failure): Diagnosis | undefined {
  const { parser, calls } = failure;
  if (parser.type !== tt.privateId || parser.input[parser.nextTokenStart()] !== '(') return undefined;
  const isKey =
    calls[0].method === 'expect'
      ? calls[1].method === 'parseObj' && parser.previousTokenIs('async')
      : calls[2]?.method === 'parsePropertyName';
  const holder = innermost(failure, 'parseObj', 'parseClassElement');
  if (!isKey || holder?.method !== 'parseObj' || holder.args[0]) return undefined;
  return { message: 'Only a class can have a private method', rule: earlyError('PropertyDefinition') };
}

function badLoopHead({ parser, error, calls }: Failure): Diagnosis | undefined {
  const rule = production('ForInOfStatement');
  const isAwait = wordAt(parser.input, error.span.start) === 'await';
  const isHead = calls[0].method === 'parseForStatement' || calls[0].method === 'parseForAfterInit';
  if (isHead && isAwait) return { message: "'for await' must be a loop with 'of'", rule };
  const loopTarget = calls.find(({ caller }) => caller?.method === 'parseForStatement');
  const isAsyncOf =
    calls[0].method === 'parseExprAtom' && parser.previousTokenIs('of') && loopTarget?.start === calls[0].start;
  if (isHead || isAsyncOf) {
    return { message: "The target of a for-of loop cannot be a bare 'async': put it in parentheses", rule };
  }
  if (!isAwait || calls[0].method !== 'expect' || calls[1].method !== 'parseForStatement') return undefined;
  return { message: "'for await' is allowed only in an async function or at the top level of a module", rule };
}

/** Mistakes that acorn reports from the method that reads the construct. */
function byReader(failure: Failure, found: string): Diagnosis | undefined {
  const { method, token } = failure.calls[0];
  switch (method) {
    case 'parseMaybeUnary':
      return badOperand(failure);
    case 'parseParenAndDistinguishExpression':
      return {
        message: `${found}: this can only be the parameters of an arrow function, but no '=>' follows`,
        rule: earlyError('PrimaryExpression'),
      };
    case 'parseExprImport':
      return failure.parser.type === tt.parenL
        ? { message: "'new' cannot be applied to import()", rule: production('NewExpression') }
        : {
            message: `${found}: in an expression, 'import' must be followed by '(' or '.meta'`,
            rule: production('ImportCall'),
          };
    case 'parseDynamicImport':
      return { message: 'import() takes one or two arguments', rule: production('ImportCall') };
    case 'parseExprAtom':
      return token === tt._super
        ? { message: `${found}: 'super' must be followed by '.', '[' or '('`, rule: production('SuperProperty') }
        : { message: `${found}: expected '=>' after 'async' and a name`, rule: production('AsyncArrowFunction') };
    case 'parseSwitchStatement':
      return { message: `${found}: expected 'case', 'default' or '}'`, rule: production('CaseBlock') };
    default:
      return undefined;
  }
}

/** The list that a comma would continue is closed by this bracket. */
function closerOf({ method, args }: Call): string {
  if (method === 'parseExprList' || method === 'parseBindingList') return (args[0] as TokenType).label;
  return method === 'parseParenAndDistinguishExpression' || method === 'parseDynamicImport' ? ')' : '}';
}

/** Whether the token is the first of a statement or a class element, in a list of them. */
function listedItemAt({ calls, error }: Failure): Call | undefined {
  const item = calls.find(({ method }) => method === 'parseStatement' || method === 'parseClassElement');
  return item?.start === error.span.start && (item.method === 'parseClassElement' || !item.args[0]) ? item : undefined;
}

function expectation(failure: Failure): string | undefined {
  const [{ method, args }, caller] = failure.calls;
  const item = listedItemAt(failure);
  if (item !== undefined && failure.parser.type === tt.eof) return "'}'";
  if (item?.method === 'parseClassElement') return "a method, a field or '}'";
  switch (method) {
    case 'semicolon':
      return "';' or a line break before it";
    case 'expectContextual':
      return `'${args[0]}'`;
    case 'expect':
      return args[0] === tt.comma ? `',' or '${closerOf(caller)}'` : `'${(args[0] as TokenType).label}'`;
    case 'parseExprAtomDefault':
      return innermost(failure, 'parseStatement')?.start === failure.error.span.start ? 'a statement' : 'an expression';
    case 'parseIdentNode':
    case 'parseClassId':
      return 'a name';
    case 'parseBreakContinueStatement':
      return "a label or ';'";
    case 'parseImport':
    case 'parseExport':
    case 'parseExportAllDeclaration':
    case 'parseImportAttribute':
      return 'a string';
    default:
      return undefined;
  }
}

/** Where the bracket that is missing its partner stands, if it is on another line. */
function openingPlace(failure: Failure, expected: string): string {
  const { file, input } = failure.parser;
  const opener = failure.calls.find(({ start, method }) => {
    return start < failure.error.span.start && OPENS_BRACKET.test(method) && CLOSING[input[start]] !== undefined;
  });
  const reader = listedItemAt(failure)?.caller ?? readingCall(failure);
  if (opener === undefined || (opener !== reader && (reader.method !== 'parseExprList' || opener !== reader.caller)))
    return '';
  const { line, column } = file.locate(opener.start);
  const isWorthSaying =
    expected.endsWith(`'${CLOSING[input[opener.start]]}'`) && line < file.locate(failure.error.span.start).line;
  return isWorthSaying ? ` to close the '${input[opener.start]}' at ${line}:${column}` : '';
}

function ruleInProgress(failure: Failure): SyntaxRule | undefined {
  const item = listedItemAt(failure);
  if (item?.method === 'parseStatement' && failure.parser.type !== tt.eof) return production('StatementListItem');
  const calls = item !== undefined ? failure.calls.slice(failure.calls.indexOf(item) + 1) : failure.calls;
  const inProgress = productionInProgress({ ...failure, calls });
  if (inProgress === undefined) {
    return innermost(failure, 'parseDecorator') && ifDraft(failure, draftProduction('Decorator'));
  }
  const isAutoAccessor =
    inProgress.name === 'FieldDefinition' && nodeOf<ast.PropertyDefinition>(inProgress.call).accessor;
  return isAutoAccessor ? ifDraft(failure, draftProduction('FieldDefinition')) : production(inProgress.name);
}

function unexpectedToken(failure: Failure, found: string): Diagnosis {
  const known =
    misplacedOperator(failure) ??
    declarationAsBody(failure) ??
    badLoopHead(failure) ??
    privateMethodInLiteral(failure) ??
    misplacedArrow(failure) ??
    byReader(failure, found);
  if (known !== undefined) return known;
  const expected = expectation(failure);
  const message = expected === undefined ? found : `${found}: expected ${expected}${openingPlace(failure, expected)}`;
  return { message, rule: ruleInProgress(failure) };
}

export const unexpectedTokenErrors = (): Diagnoser[] => [
  [/^(Unexpected (?:end of input|token '.*?'))(?:: expected '[^']+')?$/s, unexpectedToken],
  [
    /^'await' is an operator only/,
    (failure) => unexpectedToken(failure, failure.parser.describeUnexpected(failure.error.span.start)),
  ],
  [/^The keyword 'let' is reserved/, (failure) => letAsBody(failure)],
];
