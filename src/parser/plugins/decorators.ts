import { tokTypes as tt, type TokenType as Token } from 'acorn';
import type * as ast from '../ast.ts';
import {
  TokenType,
  type ExportedNames,
  type ForInit,
  type PendingErrors,
  type StatementContext,
} from './acorn-internals.ts';
import { ClassElementParser } from './class-elements.ts';

export const atToken = new TokenType('@', { startsExpr: true });

const AT_SIGN = 0x40;
const PARENTHESIZE =
  'A decorator is a dotted name with at most one call at its end: write anything else as @(expression)';

/** The grammar and early errors of the decorators draft, as its errata correct them. An extension may vary them. */
export class DecoratorsParser extends ClassElementParser {
  protected readonly decoratable: string = 'classes and their methods, accessors and fields';
  /** Where a `[` followed a decorator with no space. It starts a computed key, though an index may have been meant. */
  private bracketAfterDecorator = -1;
  private inParameterList = false;

  override getTokenFromCode(code: number): void {
    if (code !== AT_SIGN) return super.getTokenFromCode(code);
    this.pos++;
    this.finishToken(atToken);
  }

  protected parseDecorators(): ast.Decorator[] {
    const decorators: ast.Decorator[] = [];
    while (this.type === atToken) decorators.push(this.parseDecorator());
    return decorators;
  }

  protected parseDecorator(): ast.Decorator {
    const node = this.startNode<ast.Decorator>();
    this.next();
    node.expression = this.parseDecoratorExpression();
    if (this.continuesExpression()) this.raise(this.start, PARENTHESIZE);
    if (this.type === tt.colon && this.input.slice(node.start + 1, this.lastTokEnd) === 'init') {
      this.refuse({ start: node.start, end: this.end }, "A decorator cannot have the prefix 'init:'");
    }
    return this.finishNode(node, 'Decorator');
  }

  protected parseDecoratorExpression(): ast.Expression {
    if (this.type === tt.parenL) return this.parseParenExpression();
    if (this.type !== tt.name) this.raise(this.start, PARENTHESIZE);
    let expression: ast.Expression = this.parseIdent();
    while (this.eat(tt.dot)) expression = this.parseDecoratorMember(expression);
    return this.eat(tt.parenL) ? this.parseDecoratorCall(expression) : expression;
  }

  protected parseDecoratorMember(object: ast.Expression): ast.MemberExpression {
    const node = this.startNodeAt<ast.MemberExpression>(object.start);
    node.object = object;
    node.property = this.type === tt.privateId ? this.parsePrivateIdent() : this.parseIdent(true);
    node.computed = false;
    node.optional = false;
    return this.finishNode(node, 'MemberExpression');
  }

  protected parseDecoratorCall(callee: ast.Expression): ast.CallExpression {
    const node = this.startNodeAt<ast.CallExpression>(callee.start);
    node.callee = callee;
    node.arguments = this.parseExprList(tt.parenR, true, false);
    node.optional = false;
    return this.finishNode(node, 'CallExpression');
  }

  /** Whether the token would extend an ordinary expression, and can start nothing that may be decorated. */
  private continuesExpression(): boolean {
    return [tt.dot, tt.questionDot, tt.parenL, tt.backQuote].includes(this.type);
  }

  override parseClass(node: ast.Node, isStatement: boolean | 'nullableID'): ast.ClassNode {
    const classNode = super.parseClass(node, isStatement);
    classNode.decorators = [];
    return classNode;
  }

  /** The decorators are parsed before the class is entered: in the strictness and private names around it. */
  protected parseDecoratedClass(decorators: ast.Decorator[], isStatement: boolean | 'nullableID'): ast.ClassNode {
    if (this.type !== tt._class) this.refuseDecorated(decorators);
    const node = this.parseClass(this.startNodeAt(decorators[0].start), isStatement);
    node.decorators = decorators;
    return node;
  }

  override parseExprAtom(errors?: PendingErrors, forInit?: ForInit, forNew?: boolean): ast.Expression {
    if (this.type !== atToken) return super.parseExprAtom(errors, forInit, forNew);
    const inList = this.previousTokenIs('(') || this.previousTokenIs(',');
    const decorators = this.parseDecorators();
    // Only the parameters of an arrow function put a name here.
    if (inList && this.type === tt.name && !this.isContextual('async'))
      this.refuseDecorators(decorators, 'a parameter');
    return this.parseDecoratedClass(decorators, false) as ast.ClassExpression;
  }

  override parseStatement(
    context: StatementContext,
    topLevel?: boolean,
    exported?: ExportedNames,
  ): ast.StatementListItem {
    if (this.type !== atToken) return super.parseStatement(context, topLevel, exported);
    const decorators = this.parseDecorators();
    if (this.type === tt._export)
      return this.decorateExport(decorators, super.parseStatement(context, topLevel, exported));
    if (context && this.type === tt._class) {
      this.refuse(decorators[0], 'A class declaration cannot be the body of a statement: put it in a block');
    }
    return this.parseDecoratedClass(decorators, true) as ast.ClassDeclaration;
  }

  override shouldParseExportStatement(): boolean {
    return this.type === atToken || super.shouldParseExportStatement();
  }

  override parseExportDefaultDeclaration(): ast.ExportDefaultDeclaration['declaration'] {
    if (this.type !== atToken) return super.parseExportDefaultDeclaration();
    return this.parseDecoratedClass(this.parseDecorators(), 'nullableID');
  }

  /** Hands the decorators before `export` to the class, whose range stays without them. */
  protected decorateExport(decorators: ast.Decorator[], statement: ast.StatementListItem): ast.StatementListItem {
    const declaration = 'declaration' in statement ? statement.declaration : undefined;
    if (declaration?.type === 'FunctionDeclaration') this.refuseDecorators(decorators, 'a function');
    if (declaration?.type === 'VariableDeclaration') this.refuseDecorators(decorators, 'a variable');
    if (declaration?.type !== 'ClassDeclaration') this.refuseDecorators(decorators, 'an export that declares no class');
    if (declaration.decorators.length > 0) {
      this.refuse(declaration.decorators[0], "Decorators may come before 'export' or after it, but not both");
    }
    declaration.decorators = decorators;
    statement.start = decorators[0].start;
    return statement;
  }

  override parseClassElement(constructorAllowsSuper: boolean): ast.ClassElement | null {
    const decorators = this.parseDecorators();
    if (decorators.length > 0) this.checkElementFollows(decorators);
    const element = super.parseClassElement(constructorAllowsSuper);
    if (element !== null) this.decorateElement(decorators, element);
    return element;
  }

  private checkElementFollows(decorators: ast.Decorator[]): void {
    if (this.type === tt.semi || this.type === tt.braceR) {
      this.refuse(
        decorators[0],
        'A decorator must be followed by the class element that it decorates, with no semicolon',
      );
    }
    if (this.type === tt.bracketL && this.start === this.lastTokEnd) this.bracketAfterDecorator = this.start;
  }

  protected decorateElement(decorators: ast.Decorator[], element: ast.ClassElement): void {
    if (element.type !== 'StaticBlock') element.decorators = decorators;
    if (decorators.length === 0) return;
    if (element.type === 'StaticBlock') this.refuseDecorators(decorators, 'a static block');
    if (element.type === 'MethodDefinition' && element.kind === 'constructor') {
      this.refuse(decorators[0], 'A decorator cannot be applied to a constructor: decorate the class instead');
    }
    element.start = decorators[0].start;
  }

  override parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition {
    if (field.start === this.bracketAfterDecorator && !this.canInsertSemicolon()) {
      if (this.type !== tt.eq && this.type !== tt.semi) this.raise(field.start, PARENTHESIZE);
    }
    return super.parseClassField(field);
  }

  override parseProperty(isPattern: boolean, errors: PendingErrors): ast.Node {
    if (this.type === atToken) this.refuseDecorators(this.parseDecorators(), 'an object member');
    return super.parseProperty(isPattern, errors);
  }

  override parseBindingList(close: Token, allowEmpty: boolean, allowTrailingComma: boolean): (ast.Pattern | null)[] {
    const { inParameterList } = this;
    this.inParameterList = close === tt.parenR;
    const list = super.parseBindingList(close, allowEmpty, allowTrailingComma);
    this.inParameterList = inParameterList;
    return list;
  }

  override parseAssignableListItem(allowModifiers?: boolean): ast.Pattern {
    if (this.type === atToken && this.inParameterList) return this.parseDecoratedParameter();
    return super.parseAssignableListItem(allowModifiers);
  }

  protected parseDecoratedParameter(): ast.Pattern {
    this.refuseDecorators(this.parseDecorators(), 'a parameter');
  }

  override parseBindingAtom(): ast.Pattern {
    if (this.type === atToken) this.refuseDecorators(this.parseDecorators(), 'a variable');
    return super.parseBindingAtom();
  }

  protected override explainUnexpected(position: number, expected?: Token): string {
    const afterModifier = ['static', 'async', 'get', 'set', 'accessor', '*'].some((word) => this.previousTokenIs(word));
    if (position === this.start && this.type === atToken && afterModifier) {
      return `Decorators come before '${this.input.slice(this.lastTokStart, this.lastTokEnd)}', not after it`;
    }
    return super.explainUnexpected(position, expected);
  }

  /** Refuses decorators that no class follows, naming what does. */
  private refuseDecorated(decorators: ast.Decorator[]): never {
    if (this.type === tt._function || this.isContextual('async')) this.refuseDecorators(decorators, 'a function');
    if (this.type === tt._var || this.type === tt._const || this.isContextual('let') || this.isContextual('using')) {
      this.refuseDecorators(decorators, 'a variable');
    }
    if (this.type === tt.bracketL) this.raise(this.start, PARENTHESIZE);
    this.raise(this.start, this.explainUnexpected(this.start, tt._class) + ' after a decorator');
  }

  protected refuseDecorators(decorators: ast.Decorator[], target: string): never {
    this.refuse(decorators[0], `A decorator cannot be applied to ${target}: only ${this.decoratable} can be decorated`);
  }
}
