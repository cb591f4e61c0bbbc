/** Every rule that a syntax error may cite, by its clause. `npm run check:steps` holds these tables to the pinned texts. */
import { clauseLink, type SyntaxRule } from '../../trace/index.ts';

/** The productions that each clause of ECMA-262 defines. */
const PRODUCTIONS = {
  'sec-comments': ['MultiLineComment'],
  'sec-hashbang': ['HashbangComment'],
  'sec-names-and-keywords': ['IdentifierName', 'PrivateIdentifier'],
  'sec-keywords-and-reserved-words': ['ReservedWord'],
  'sec-literals-numeric-literals': ['NumericLiteral', 'NonDecimalIntegerLiteral', 'ExponentPart'],
  'sec-literals-string-literals': ['StringLiteral', 'HexEscapeSequence', 'UnicodeEscapeSequence'],
  'sec-literals-regular-expression-literals': ['RegularExpressionLiteral', 'RegularExpressionFlags'],
  'sec-template-literal-lexical-components': ['Template', 'CodePoint'],
  'sec-identifiers': ['Identifier', 'IdentifierReference', 'LabelIdentifier'],
  'sec-primary-expression': ['CoverParenthesizedExpressionAndArrowParameterList'],
  'sec-array-initializer': ['ArrayLiteral'],
  'sec-object-initializer': ['ObjectLiteral', 'PropertyDefinition', 'ComputedPropertyName'],
  'sec-template-literals': ['TemplateLiteral'],
  'sec-left-hand-side-expressions': [
    'MemberExpression',
    'SuperProperty',
    'NewTarget',
    'ImportMeta',
    'NewExpression',
    'ImportCall',
    'Arguments',
    'OptionalExpression',
    'OptionalChain',
  ],
  'sec-update-expressions': ['UpdateExpression'],
  'sec-unary-operators': ['UnaryExpression'],
  'sec-exp-operator': ['ExponentiationExpression'],
  'sec-multiplicative-operators': ['MultiplicativeExpression'],
  'sec-additive-operators': ['AdditiveExpression'],
  'sec-bitwise-shift-operators': ['ShiftExpression'],
  'sec-relational-operators': ['RelationalExpression'],
  'sec-equality-operators': ['EqualityExpression'],
  'sec-binary-bitwise-operators': ['BitwiseANDExpression', 'BitwiseXORExpression', 'BitwiseORExpression'],
  'sec-binary-logical-operators': [
    'LogicalANDExpression',
    'LogicalORExpression',
    'CoalesceExpression',
    'ShortCircuitExpression',
  ],
  'sec-conditional-operator': ['ConditionalExpression'],
  'sec-assignment-operators': ['AssignmentExpression'],
  'sec-comma-operator': ['Expression'],
  'sec-ecmascript-language-statements-and-declarations': ['Statement'],
  'sec-block': ['Block', 'StatementListItem'],
  'sec-let-and-const-declarations': [
    'LexicalDeclaration',
    'LexicalBinding',
    'UsingDeclaration',
    'AwaitUsingDeclaration',
  ],
  'sec-variable-statement': ['VariableStatement', 'VariableDeclaration'],
  'sec-destructuring-binding-patterns': ['ObjectBindingPattern', 'ArrayBindingPattern', 'BindingProperty'],
  'sec-expression-statement': ['ExpressionStatement'],
  'sec-if-statement': ['IfStatement'],
  'sec-iteration-statements': ['IterationStatement'],
  'sec-do-while-statement': ['DoWhileStatement'],
  'sec-while-statement': ['WhileStatement'],
  'sec-for-statement': ['ForStatement'],
  'sec-for-in-and-for-of-statements': ['ForInOfStatement'],
  'sec-continue-statement': ['ContinueStatement'],
  'sec-break-statement': ['BreakStatement'],
  'sec-return-statement': ['ReturnStatement'],
  'sec-with-statement': ['WithStatement'],
  'sec-switch-statement': ['SwitchStatement', 'CaseBlock'],
  'sec-labelled-statements': ['LabelledStatement'],
  'sec-throw-statement': ['ThrowStatement'],
  'sec-try-statement': ['TryStatement', 'Catch'],
  'sec-debugger-statement': ['DebuggerStatement'],
  'sec-parameter-lists': ['FormalParameters'],
  'sec-function-definitions': ['FunctionDeclaration', 'FunctionExpression'],
  'sec-arrow-function-definitions': ['ArrowFunction'],
  'sec-method-definitions': ['MethodDefinition', 'PropertySetParameterList'],
  'sec-generator-function-definitions': [
    'GeneratorDeclaration',
    'GeneratorExpression',
    'GeneratorMethod',
    'YieldExpression',
  ],
  'sec-async-generator-function-definitions': [
    'AsyncGeneratorDeclaration',
    'AsyncGeneratorExpression',
    'AsyncGeneratorMethod',
  ],
  'sec-class-definitions': [
    'ClassDeclaration',
    'ClassExpression',
    'ClassHeritage',
    'ClassElement',
    'FieldDefinition',
    'ClassStaticBlock',
  ],
  'sec-async-function-definitions': [
    'AsyncFunctionDeclaration',
    'AsyncFunctionExpression',
    'AsyncMethod',
    'AwaitExpression',
  ],
  'sec-async-arrow-function-definitions': ['AsyncArrowFunction'],
  'sec-modules': ['ModuleItem'],
  'sec-imports': ['ImportDeclaration', 'NameSpaceImport', 'ImportSpecifier', 'WithClause'],
  'sec-exports': ['ExportDeclaration', 'NamedExports'],
} as const;

/** The productions for which each clause of ECMA-262 gives early errors. */
const EARLY_ERRORS = {
  'sec-identifier-names-static-semantics-early-errors': ['IdentifierStart', 'IdentifierPart'],
  'sec-numeric-literals-early-errors': ['NumericLiteral', 'DecimalIntegerLiteral'],
  'sec-string-literals-early-errors': ['EscapeSequence'],
  'sec-identifiers-static-semantics-early-errors': [
    'Identifier',
    'IdentifierReference',
    'BindingIdentifier',
    'LabelIdentifier',
  ],
  'sec-object-initializer-static-semantics-early-errors': ['ObjectLiteral', 'PropertyDefinition'],
  'sec-static-semantics-template-early-errors': [
    'TemplateLiteral',
    'SubstitutionTemplate',
    'TemplateSpans',
    'TemplateMiddleList',
  ],
  'sec-grouping-operator-static-semantics-early-errors': ['PrimaryExpression'],
  'sec-left-hand-side-expressions-static-semantics-early-errors': ['OptionalChain', 'ImportMeta'],
  'sec-update-expressions-static-semantics-early-errors': ['UpdateExpression'],
  'sec-delete-operator-static-semantics-early-errors': ['UnaryExpression'],
  'sec-assignment-operators-static-semantics-early-errors': ['AssignmentExpression'],
  'sec-destructuring-assignment-static-semantics-early-errors': [
    'AssignmentProperty',
    'AssignmentRestProperty',
    'DestructuringAssignmentTarget',
  ],
  'sec-block-static-semantics-early-errors': ['Block'],
  'sec-let-and-const-declarations-static-semantics-early-errors': [
    'LexicalDeclaration',
    'UsingDeclaration',
    'AwaitUsingDeclaration',
    'LexicalBinding',
  ],
  'sec-if-statement-static-semantics-early-errors': ['IfStatement'],
  'sec-do-while-statement-static-semantics-early-errors': ['DoWhileStatement'],
  'sec-while-statement-static-semantics-early-errors': ['WhileStatement'],
  'sec-for-statement-static-semantics-early-errors': ['ForStatement'],
  'sec-for-in-and-for-of-statements-static-semantics-early-errors': ['ForInOfStatement'],
  'sec-continue-statement-static-semantics-early-errors': ['ContinueStatement'],
  'sec-break-statement-static-semantics-early-errors': ['BreakStatement'],
  'sec-with-statement-static-semantics-early-errors': ['WithStatement'],
  'sec-switch-statement-static-semantics-early-errors': ['SwitchStatement', 'CaseClause', 'DefaultClause'],
  'sec-labelled-statements-static-semantics-early-errors': ['LabelledItem'],
  'sec-try-statement-static-semantics-early-errors': ['Catch'],
  'sec-parameter-lists-static-semantics-early-errors': ['UniqueFormalParameters', 'FormalParameters'],
  'sec-function-definitions-static-semantics-early-errors': [
    'FunctionDeclaration',
    'FunctionExpression',
    'FunctionBody',
  ],
  'sec-arrow-function-definitions-static-semantics-early-errors': ['ArrowFunction', 'ArrowParameters'],
  'sec-method-definitions-static-semantics-early-errors': ['MethodDefinition'],
  'sec-generator-function-definitions-static-semantics-early-errors': [
    'GeneratorDeclaration',
    'GeneratorExpression',
    'GeneratorMethod',
  ],
  'sec-async-generator-function-definitions-static-semantics-early-errors': [
    'AsyncGeneratorDeclaration',
    'AsyncGeneratorExpression',
    'AsyncGeneratorMethod',
  ],
  'sec-class-definitions-static-semantics-early-errors': [
    'ClassTail',
    'ClassBody',
    'ClassElement',
    'FieldDefinition',
    'ClassElementName',
    'ClassStaticBlockBody',
  ],
  'sec-async-function-definitions-static-semantics-early-errors': [
    'AsyncFunctionDeclaration',
    'AsyncFunctionExpression',
    'AsyncMethod',
  ],
  'sec-async-arrow-function-definitions-static-semantics-early-errors': ['AsyncArrowFunction'],
  'sec-scripts-static-semantics-early-errors': ['Script', 'ScriptBody'],
  'sec-module-semantics-static-semantics-early-errors': ['ModuleBody', 'ModuleExportName'],
  'sec-imports-static-semantics-early-errors': ['WithClause'],
  'sec-exports-static-semantics-early-errors': ['ExportDeclaration'],
  'sec-patterns-static-semantics-early-errors': ['Pattern', 'QuantifierPrefix', 'Atom', 'AtomEscape'],
  'sec-primary-expression-regular-expression-literals-static-semantics-early-errors': ['PrimaryExpression'],
} as const;

const DRAFT_PRODUCTIONS = {
  'sec-decorators': ['Decorator'],
  'sec-class-definitions': ['ClassElement', 'FieldDefinition'],
} as const;

const DRAFT_EARLY_ERRORS = {
  'sec-exports-static-semantics-early-errors': ['ExportDeclaration'],
} as const;

type Table = Readonly<Record<string, readonly string[]>>;
type NameIn<Clauses extends Table> = Clauses[keyof Clauses][number];

export type ProductionName = NameIn<typeof PRODUCTIONS>;
export type EarlyErrorName = NameIn<typeof EARLY_ERRORS>;

function rulesOf(doc: SyntaxRule['doc'], kind: SyntaxRule['kind'], table: Table): SyntaxRule[] {
  return Object.entries(table).flatMap(([clause, names]) =>
    names.map((production) => ({ doc, clause, kind, production, link: clauseLink(doc, clause) })),
  );
}

let rules: readonly SyntaxRule[] | undefined;

export function citableRules(): readonly SyntaxRule[] {
  return (rules ??= [
    ...rulesOf('ecma262', 'production', PRODUCTIONS),
    ...rulesOf('ecma262', 'early-error', EARLY_ERRORS),
    ...rulesOf('decorators', 'production', DRAFT_PRODUCTIONS),
    ...rulesOf('decorators', 'early-error', DRAFT_EARLY_ERRORS),
  ]);
}

function ruleFor(doc: SyntaxRule['doc'], kind: SyntaxRule['kind'], name: string): SyntaxRule {
  return citableRules().find(
    (rule) => rule.doc === doc && rule.kind === kind && rule.production === name,
  ) as SyntaxRule;
}

export function production(name: ProductionName): SyntaxRule {
  return ruleFor('ecma262', 'production', name);
}

/** Of PrimaryExpression's two clauses, this gives that of parentheses. */
export function earlyError(name: EarlyErrorName): SyntaxRule {
  return ruleFor('ecma262', 'early-error', name);
}

export function invalidRegExpLiteral(): SyntaxRule {
  return citableRules().find(({ clause }) => clause.startsWith('sec-primary-expression-regular')) as SyntaxRule;
}

export function draftProduction(name: NameIn<typeof DRAFT_PRODUCTIONS>): SyntaxRule {
  return ruleFor('decorators', 'production', name);
}

export function draftEarlyError(name: NameIn<typeof DRAFT_EARLY_ERRORS>): SyntaxRule {
  return ruleFor('decorators', 'early-error', name);
}
