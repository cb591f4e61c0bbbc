/** Errors that belong to one kind of statement, expression, class element, import, export or decorator. */
import type { SyntaxRule } from '../../trace/index.ts';
import type * as ast from '../ast.ts';
import { GoalParser } from '../plugins/goals.ts';
import { FUNCTION_METHODS, functionProduction, labelRule, ownerOf, wholeTextRule } from './enclosing.ts';
import { type Call, type Diagnoser, type Diagnosis, type Failure, innermost, nodeOf } from './failure.ts';
import { draftEarlyError, draftProduction, earlyError, production } from './rules.ts';

/** A diagnosis that needs nothing of the failure. */
const always = (rule: SyntaxRule, message?: string) => (): Diagnosis => ({ rule, message });

function badJump(failure: Failure, keyword: string): Diagnosis {
  const { label } = nodeOf<ast.BreakStatement>(failure.calls[0]);
  if (keyword === 'continue' && !failure.parser.labels.some(({ kind }) => kind === 'loop')) {
    return { message: "'continue' must be inside a loop", rule: earlyError('ContinueStatement') };
  }
  if (!label) return { message: "'break' must be inside a loop or a switch", rule: earlyError('BreakStatement') };
  const target = keyword === 'break' ? 'statement' : 'loop';
  return { message: `No ${target} around this '${keyword}' has the label '${label.name}'`, rule: labelRule(failure) };
}

/** The rule against `super` is that of the nearest thing with a `this` of its own. */
function superRule(failure: Failure): SyntaxRule | undefined {
  const owner = ownerOf(failure, failure.parser.currentThisScope());
  if (owner === undefined) return wholeTextRule(failure);
  if (owner.method === 'parseClassField') return earlyError('FieldDefinition');
  if (owner.method === 'parseClassStaticBlock') return earlyError('ClassStaticBlockBody');
  if (owner.method !== 'parseMethod') {
    return FUNCTION_METHODS.includes(owner.method) ? earlyError(functionProduction(owner)) : undefined;
  }
  const definition = owner.caller as Call;
  if (definition.method !== 'parseClassMethod') return earlyError('PropertyDefinition');
  return earlyError(nodeOf<ast.MethodDefinition>(definition).kind === 'constructor' ? 'ClassTail' : 'ClassElement');
}

export function undeclaredPrivateName(failure: Failure, name: string): Diagnosis {
  return { message: `Private field '${name}' must be declared in an enclosing class`, rule: wholeTextRule(failure) };
}

/** A dialect has a grammar of its own for decorators, and no clause to cite. */
export function ifDraft({ parser }: Failure, rule: SyntaxRule): SyntaxRule | undefined {
  return parser.constructor === GoalParser ? rule : undefined;
}

const draft =
  (rule: SyntaxRule) =>
  (failure: Failure): Diagnosis => ({ rule: ifDraft(failure, rule) });

/** Only in an export does the grammar let decorators come before what is no class. Elsewhere no one rule is broken. */
function undecoratable(failure: Failure): Diagnosis {
  const decorated = failure.calls[0].finished?.result as ast.AnyNode | undefined;
  const isExport = decorated?.type === 'ExportNamedDeclaration' && decorated.declaration;
  return { rule: isExport ? ifDraft(failure, draftEarlyError('ExportDeclaration')) : undefined };
}

export const constructErrors = (): Diagnoser[] => [
  // Statements.
  [/^Unsyntactic (\w+)/, badJump],
  [/^Label '.*' is already declared/, (failure) => ({ rule: labelRule(failure) })],
  [/^'return' outside of function/, always(production('Statement'), "'return' is allowed only in a function")],
  [/^Multiple default clauses/, always(production('CaseBlock'), "A switch may have only one 'default'")],
  [
    /^Illegal newline after throw/,
    always(production('ThrowStatement'), "What is thrown must start on the line of 'throw'"),
  ],
  [
    /^Missing catch or finally/,
    always(production('TryStatement'), "A 'try' block must be followed by 'catch' or 'finally'"),
  ],
  [
    /^'with' in strict mode/,
    always(
      earlyError('WithStatement'),
      "'with' is not allowed in strict mode code, which includes classes and modules",
    ),
  ],

  // Expressions.
  [
    /^Redefinition of __proto__/,
    always(earlyError('ObjectLiteral'), "An object literal may set its prototype with '__proto__:' only once"),
  ],
  [
    /^Logical expressions and coalesce/,
    always(
      production('ShortCircuitExpression'),
      "'??' cannot be mixed with '||' or '&&': put one of them in parentheses",
    ),
  ],
  [
    /^Private identifier can only be left/,
    always(production('RelationalExpression'), "A private name can stand alone only as the whole left operand of 'in'"),
  ],
  [
    /^Deleting local variable/,
    always(earlyError('UnaryExpression'), "'delete' cannot be applied to a variable in strict mode code"),
  ],
  [
    /^Private fields can not be deleted/,
    always(earlyError('UnaryExpression'), "'delete' cannot be applied to a private element"),
  ],
  [
    /^Optional chaining cannot appear in the callee/,
    always(production('OptionalExpression'), "What follows 'new' cannot be an optional chain: put it in parentheses"),
  ],
  [
    /^Optional chaining cannot appear in the tag/,
    always(earlyError('OptionalChain'), 'An optional chain cannot be the tag of a template'),
  ],
  [
    /^'super' keyword outside a method/,
    (failure) => ({
      message: "'super' can be used only in a method, a field initializer or a static block",
      rule: superRule(failure),
    }),
  ],
  [
    /^super\(\) call outside/,
    (failure) => ({
      message: "super() can be called only in the constructor of a class that has 'extends'",
      rule: superRule(failure),
    }),
  ],
  [/^Invalid use of 'super'/, always(production('MemberExpression'), "'new' cannot be applied to 'super'")],
  [
    /^'new\.target' can only/,
    (failure) => ({
      message: "'new.target' can be used only in a class, or in a function that is not an arrow function",
      rule: wholeTextRule(failure),
    }),
  ],
  [/^The only valid meta property for new|^'new\.target' must not/, always(production('NewTarget'))],
  [/^The only valid meta property for import|^'import\.meta' must not/, always(production('ImportMeta'))],
  [/^Cannot use 'import\.meta' outside/, always(earlyError('ImportMeta'))],

  // Classes and methods.
  [/^Duplicate constructor/, always(earlyError('ClassBody'), 'A class may have only one constructor')],
  [
    /^Constructor can't/,
    always(earlyError('ClassElement'), 'A constructor cannot be a getter, a setter, a generator or async'),
  ],
  [/^Classes can't have an element named '#constructor'/, always(earlyError('ClassElementName'))],
  [/^Classes (?:can't|may not) have a/, always(earlyError('ClassElement'))],
  [/^Private field '(.*)' must be declared/, undeclaredPrivateName],
  [/^getter should have no params/, always(production('MethodDefinition'), 'A getter cannot have parameters')],
  [
    /^[Ss]etter (?:should have exactly|cannot use rest)/,
    always(
      production('PropertySetParameterList'),
      'A setter must have exactly one parameter, which cannot be a rest parameter',
    ),
  ],
  [/^JavaScript has no 'private' modifier/, always(production('ClassElement'))],

  // Modules.
  [
    /^'import' and 'export' may only appear at the top/,
    always(production('ModuleItem'), "'import' and 'export' declarations may appear only at the top level of a module"),
  ],
  [
    /^'import' and 'export' may appear only with/,
    always(production('ModuleItem'), "'import' and 'export' declarations may appear only in a module"),
  ],
  [/^Export '.*' is not defined|^Duplicate export/s, always(earlyError('ModuleBody'))],
  [
    /^A string literal cannot be used as an exported/,
    always(earlyError('ExportDeclaration'), "A string can name what is exported only in an export with 'from'"),
  ],
  [/^An export name cannot include/, always(earlyError('ModuleExportName'))],
  [/^Duplicate attribute key/, always(earlyError('WithClause'))],

  // Decorators and auto-accessors.
  [/^A decorator is a dotted name/, draft(draftProduction('Decorator'))],
  [/^A class declaration cannot be the body/, always(production('Statement'))],
  [/^Decorators may come before 'export' or after/, draft(draftEarlyError('ExportDeclaration'))],
  [
    /^A decorator must be followed by the class element|^A decorator cannot be applied to a static block/,
    draft(draftProduction('ClassElement')),
  ],
  [
    /^Decorators come before '/,
    (failure) =>
      innermost(failure, 'parseClassElement', 'parseMaybeAssign', 'parseStatement')?.method === 'parseClassElement'
        ? { rule: ifDraft(failure, draftProduction('ClassElement')) }
        : {},
  ],
  [/^A decorator cannot be applied to/, undecoratable],
  [/^'accessor' declares a field/, draft(draftProduction('FieldDefinition'))],
];
