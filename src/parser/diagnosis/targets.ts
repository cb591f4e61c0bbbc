/** Errors in what is assigned to, and in an expression that turns out to be a pattern or a list of parameters. */
import type { SyntaxRule } from '../../trace/index.ts';
import type * as ast from '../ast.ts';
import { type Call, type Diagnoser, type Diagnosis, type Failure, nodeOf, readingCall } from './failure.ts';
import { earlyError, production } from './rules.ts';

const INVALID_TARGET = 'Invalid assignment target: expected a variable, a property or a destructuring pattern';

/** The nodes that are no LeftHandSideExpression, unless they are in parentheses. */
const OPERATIONS = /^(?:Binary|Logical|Unary|Update|Await|Yield|Conditional|ArrowFunction|Assignment|Sequence)/;

type Holder =
  'AssignmentExpression' | 'UpdateExpression' | 'ForInOfStatement' | 'ArrowParameters' | 'AsyncArrowFunction';

/** The production that has the target or the parameters. */
function holderOf({ method, caller }: Call): Holder | undefined {
  switch (method) {
    case 'parseMaybeAssign':
      return 'AssignmentExpression';
    case 'parseMaybeUnary':
      return 'UpdateExpression';
    case 'parseForStatement':
      return 'ForInOfStatement';
    case 'parseParenAndDistinguishExpression':
      return 'ArrowParameters';
    case 'parseSubscript':
      return 'AsyncArrowFunction';
    case 'parseFunctionBody':
      return caller && holderOf(caller);
    case 'parseArrowExpression':
      return caller?.method === 'parseSubscriptAsyncArrow' ? 'AsyncArrowFunction' : 'ArrowParameters';
    default:
      return undefined;
  }
}

/** The early error by which a literal or a list in parentheses must also be a pattern or a list of parameters. */
function coverRule(failure: Failure): SyntaxRule | undefined {
  const holder = holderOf(readingCall(failure));
  return holder && earlyError(holder);
}

function targetRule(failure: Failure): SyntaxRule | undefined {
  const reader = readingCall(failure);
  if (reader.method === 'parseImportSpecifier') return production('ImportSpecifier');
  const holder = holderOf(reader);
  if (holder === undefined || holder === 'ArrowParameters' || holder === 'AsyncArrowFunction')
    return coverRule(failure);
  const checks = failure.calls.slice(0, failure.calls.indexOf(reader));
  if (checks[0].method === 'checkPatternErrors') {
    const isWhole = holder === 'ForInOfStatement' || failure.error.span.start === reader.start;
    return earlyError(isWhole ? holder : 'DestructuringAssignmentTarget');
  }
  const [target, ...around] = [...new Set(checks.map(nodeOf<ast.AnyNode>))];
  const isOperation = OPERATIONS.test(target.type);
  if (around.length === 0) {
    if (!isOperation) return earlyError(holder);
    // With parentheses or without, `++` before an operation has a UnaryExpression, and so does not break the grammar.
    if (holder === 'UpdateExpression' && reader.token.label === '++/--') return earlyError(holder);
    const isParenthesized = failure.parser.lastTokEnd > target.end;
    return (isParenthesized ? earlyError : production)(holder);
  }
  const property = around.find((node) => node.type === 'Property');
  if (property?.shorthand && property.start === target.start) return earlyError('AssignmentProperty');
  const isMethod = property?.method && property.value === target;
  return earlyError(isOperation || isMethod ? holder : 'DestructuringAssignmentTarget');
}

function commaAfterRest(failure: Failure): Diagnosis {
  const message = 'A rest element must come last, with no comma after it';
  const { method, args } = failure.calls[0];
  if (method === 'checkPatternErrors') return { message, rule: coverRule(failure) };
  if (method === 'parseProperty') return { message, rule: production('ObjectBindingPattern') };
  if (method === 'parseParenAndDistinguishExpression') {
    return { message, rule: production('CoverParenthesizedExpressionAndArrowParameterList') };
  }
  const inBrackets = method === 'parseBindingList' && Reflect.get(args[0] as object, 'label') === ']';
  return { message, rule: production(inBrackets ? 'ArrayBindingPattern' : 'FormalParameters') };
}

/** acorn calls the pattern in `({ ...[a] } = b)` an unexpected token. */
function patternAsObjectRest(failure: Failure): Diagnosis {
  const inParameters = failure.calls[0].args[1];
  return {
    message: "What follows '...' in an object pattern cannot be another pattern",
    rule: inParameters ? coverRule(failure) : earlyError('AssignmentRestProperty'),
  };
}

const withRule =
  (ruleOf: (failure: Failure) => SyntaxRule | undefined, message?: string) =>
  (failure: Failure): Diagnosis => ({ message, rule: ruleOf(failure) });

export const targetErrors = (): Diagnoser[] => [
  [/^Assigning to rvalue/, withRule(targetRule, INVALID_TARGET)],
  [
    /^Binding (?:rvalue|member expression)/,
    withRule(targetRule, 'Invalid binding: expected a name or a destructuring pattern'),
  ],
  [
    /^Assigning to (\S+) in strict mode/,
    (failure, name) => ({
      message: `'${name}' cannot be declared or assigned in strict mode code`,
      rule: targetRule(failure),
    }),
  ],
  [
    /^Optional chaining cannot appear in left-hand side/,
    withRule(targetRule, 'Optional chaining cannot be the target of an assignment'),
  ],
  [
    /^Parenthesized pattern/,
    withRule(coverRule, 'A parameter or a destructuring pattern cannot be put in parentheses'),
  ],
  [
    /^Object pattern can't contain getter/,
    withRule(coverRule, 'A destructuring pattern cannot have a getter or a setter'),
  ],
  [/^Rest elements cannot have a default/, withRule(coverRule, 'A rest element cannot have a default value')],
  [/^Only '=' operator can be used/, withRule(targetRule, INVALID_TARGET)],
  [/^Comma is not permitted after the rest/, commaAfterRest],
  [/^Unexpected token$/, patternAsObjectRest],
  [
    /^Shorthand property assignments/,
    () => ({
      message: "Shorthand property with '=' is valid only in a destructuring pattern: an object literal takes ':'",
      rule: earlyError('PropertyDefinition'),
    }),
  ],
  [
    /^The left-hand side of a for-of loop/,
    () => ({ message: "The target of a for-of loop cannot start with 'let'", rule: production('ForInOfStatement') }),
  ],
];
