/** Types for the parts of acorn's parser that plugins build on, which acorn itself does not declare. */
import * as acorn from 'acorn';
import type * as ast from '../ast.ts';

/** acorn's scope flags. */
export const Scope = {
  FUNCTION: 2,
  SIMPLE_CATCH: 32,
  SUPER: 64,
  DIRECT_SUPER: 128,
  STATIC_BLOCK: 256,
  FIELD_INITIALIZER: 512,
} as const;

/** acorn's kinds of binding. */
export const Binding = { NONE: 0, VAR: 1, LEXICAL: 2, FUNCTION: 3 } as const;

export interface ScopeRecord {
  flags: number;
  // The names that it declares.
  var: string[];
  lexical: string[];
  functions: string[];
}

/** The offsets, or -1, of errors that acorn holds back until it knows whether a literal is a pattern. */
export type PendingErrors = { shorthandAssign: number; doubleProto: number } | null | undefined;

/** Whether `in` ends the expression, as it does in the head of a `for`. */
export type ForInit = boolean | 'await' | undefined;

/** The kind of statement whose body is being parsed, or null in a statement list. */
export type StatementContext = string | null;

export type ExportedNames = Record<string, boolean> | undefined;

export declare class Internals {
  constructor(options: acorn.Options, input: string);

  input: string;
  /** The tokenizer's offset: the end of the current token. */
  pos: number;
  /** The current token. */
  type: acorn.TokenType;
  value: unknown;
  start: number;
  end: number;
  containsEsc: boolean;
  lastTokStart: number;
  lastTokEnd: number;
  /** Whether the tokenizer takes a `/` for the start of a regular expression. */
  exprAllowed: boolean;
  strict: boolean;
  inModule: boolean;
  yieldPos: number;
  awaitPos: number;
  awaitIdentPos: number;
  statementStart: number;
  scopeStack: ScopeRecord[];
  privateNameStack: { declared: Record<string, string>; used: ast.PrivateIdentifier[] }[];
  /** The tokenizer's stack of open braces, parentheses and templates. */
  context: unknown[];
  get allowNewDotTarget(): boolean;
  labels: { kind: string | null }[];
  get inGenerator(): boolean;
  get canAwait(): boolean;

  parse(): ast.Program;
  raise(position: number, message: string): never;
  raiseRecoverable(position: number, message: string): void;
  unexpected(position?: number): never;
  catchStackOverflow<T>(parse: () => T): T;

  next(ignoresEscapes?: boolean): void;
  eatContextual(name: string): boolean;
  semicolon(): void;
  nextToken(): void;
  eat(type: acorn.TokenType): boolean;
  expect(type: acorn.TokenType): void;
  isContextual(name: string): boolean;
  canInsertSemicolon(): boolean;
  getTokenFromCode(code: number): void;
  finishToken(type: acorn.TokenType, value?: unknown): void;
  readToken(code: number): void;
  readToken_numberSign(): void;
  readToken_slash(): void;
  readRegexp(): void;
  readCodePoint(): number;
  readWord(): void;
  readWord1(): string;

  startNode<T extends ast.Node>(): T;
  startNodeAt<T extends ast.Node>(start: number): T;
  finishNode<T extends ast.Node>(node: T, type: T['type']): T;

  currentScope(): ScopeRecord;
  exitScope(): void;
  currentVarScope(): ScopeRecord;
  currentThisScope(): ScopeRecord;
  treatFunctionsAsVarInScope(scope: ScopeRecord): boolean;
  enterClassBody(): Record<string, string>;
  exitClassBody(): void;
  declareName(name: string, binding: number, position: number): void;
  checkUnreserved(identifier: ast.Identifier): void;
  checkLValSimple(target: ast.AnyNode, binding?: number, clashes?: unknown): void;
  toAssignable(node: ast.AnyNode, isBinding: boolean, errors?: PendingErrors): ast.AnyNode;

  strictDirective(bodyStart: number): boolean;
  isLet(context?: StatementContext): boolean;
  isAsyncFunction(): boolean;
  isUsingKeyword(isAwaitUsing: boolean, isFor: boolean): boolean;
  parseExpressionStatement(node: ast.Node, expression: ast.Expression): ast.ExpressionStatement;
  parseStatement(context: StatementContext, topLevel?: boolean, exported?: ExportedNames): ast.StatementListItem;
  parseExportDefaultDeclaration(): ast.ExportDefaultDeclaration['declaration'];
  shouldParseExportStatement(): boolean;
  parseBindingAtom(): ast.Pattern;
  parseRestBinding(): ast.RestElement;
  parseBindingList(close: acorn.TokenType, allowEmpty: boolean, allowTrailingComma: boolean): (ast.Pattern | null)[];
  parseAssignableListItem(allowModifiers?: boolean): ast.Pattern;

  parseClass(node: ast.Node, isStatement: boolean | 'nullableID'): ast.ClassNode;
  parseClassElement(constructorAllowsSuper: boolean): ast.ClassElement | null;
  parseClassElementName(element: ast.PropertyDefinition | ast.MethodDefinition): void;
  parseClassMethod(method: ast.MethodDefinition, ...traits: boolean[]): ast.MethodDefinition;
  parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition;
  parseClassStaticBlock(node: ast.Node): ast.Node;
  isClassElementNameStart(): boolean;

  parseVar(node: ast.Node, ...rest: unknown[]): ast.VariableDeclaration;
  parseMaybeDefault(...rest: unknown[]): ast.Pattern;
  parseExpression(): ast.Expression;
  parseMaybeUnary(...rest: unknown[]): ast.Expression;
  parseExprAtom(errors?: PendingErrors, forInit?: ForInit, forNew?: boolean): ast.Expression;
  parseExprList(close: acorn.TokenType, allowTrailingComma: boolean, allowEmpty: boolean): ast.Expression[];
  parseExprSubscripts(errors: PendingErrors, forInit: ForInit): ast.Expression;
  parseSubscript(base: ast.Expression, start: number, ...rest: unknown[]): ast.Expression;
  parseParenExpression(): ast.Expression;
  parseParenAndDistinguishExpression(canBeArrow: boolean, forInit: ForInit): ast.Expression;
  parseObj(isPattern: boolean, errors: PendingErrors): ast.ObjectExpression;
  parseProperty(isPattern: boolean, errors: PendingErrors): ast.Node;
  parseLiteral(value: unknown): ast.Literal;
  parseYield(forInit: ForInit): ast.YieldExpression;
  parseIdent(allowReserved?: boolean): ast.Identifier;
  parsePrivateIdent(): ast.PrivateIdentifier;
}

export const AcornParser = acorn.Parser as unknown as typeof Internals;

export const TokenType = acorn.TokenType as unknown as new (
  label: string,
  traits: { startsExpr?: boolean },
) => acorn.TokenType;

export const { isNewLine, keywordTypes } = acorn as unknown as {
  isNewLine: (code: number) => boolean;
  keywordTypes: Record<string, acorn.TokenType>;
};
