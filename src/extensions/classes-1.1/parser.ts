import { tokTypes as tt } from 'acorn';
import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import { isUsersFile, memberParser, type NamedElement } from '../shared/private/member-parser.ts';

const isHidden = (element: ast.ClassElement): element is NamedElement =>
  element.type !== 'StaticBlock' && element.key.type === 'PrivateIdentifier';

const extend: ParserPlugin['extend'] = (Base) =>
  class extends memberParser(Base, 'classes-1.1') {
    private isInVariableList = false;
    /** Where the method starts, if the element whose head is being read is hidden. */
    private afterHidden: number | undefined;
    private readonly textStarts = new Map<ast.ClassElement, number>();
    /** The name in each `o->name`. */
    private readonly names = new Map<ast.AnyNode, ast.PrivateIdentifier>();
    private readonly assigned = new Set<ast.PrivateIdentifier>();
    /** The names that are assigned to in the class body that ended last. */
    private assignedInBody: ast.PrivateIdentifier[] = [];

    override getTokenFromCode(code: number): void {
      if (!this.readOperator('->', tt.dot)) super.getTokenFromCode(code);
    }

    override parseSubscript(base: ast.Expression, start: number, ...rest: unknown[]): ast.Expression {
      const isArrow = this.currentOperator() !== undefined;
      const node = super.parseSubscript(base, start, ...rest) as ast.MemberExpression;
      if (!isArrow) return node;
      if (node.property.type !== 'Identifier') this.refuseInDesign(node.property, "a plain name follows '->'");
      const name = this.privateNameFor(node.property);
      const scope = this.privateNameStack.at(-1);
      if (scope === undefined) this.raise(name.start, `'#${name.name}' must be declared in an enclosing class`);
      scope.used.push(name);
      this.names.set(node, name);
      return this.claimMember(node, '->');
    }

    override checkLValSimple(target: ast.AnyNode, binding?: number, clashes?: unknown): void {
      const name = this.names.get(target);
      if (name !== undefined) this.assigned.add(name);
      super.checkLValSimple(target, binding, clashes);
    }

    override exitClassBody(): void {
      this.assignedInBody = this.privateNameStack.at(-1)?.used.filter((name) => this.assigned.has(name)) ?? [];
      super.exitClassBody();
    }

    override parseClass(start: ast.Node, isStatement: boolean | 'nullableID'): ast.ClassNode {
      const node = super.parseClass(start, isStatement);
      const elements = node.body.body;
      const [initializer, second] = elements.filter(({ type }) => type === 'StaticBlock');
      if (second !== undefined) this.refuseInDesign(second, 'a class has at most one static block');
      const hidden = elements.filter(isHidden);
      for (const name of this.assignedInBody) this.checkAssignment(name, hidden);
      if (initializer !== undefined || hidden.length > 0) node.extension = 'classes-1.1';
      return node;
    }

    private checkAssignment(name: ast.PrivateIdentifier, hidden: readonly NamedElement[]): void {
      const declarations = hidden.filter(({ key }) => (key as ast.PrivateIdentifier).name === name.name);
      const isReadOnly = (each: NamedElement): boolean => each.type === 'MethodDefinition' && each.kind !== 'set';
      if (declarations.length > 0 && declarations.every(isReadOnly))
        this.refuseInDesign(
          name,
          `'${name.stringValue}' cannot be assigned to: it is no instance variable and has no setter`,
        );
    }

    protected override parseDecorator(): ast.Decorator {
      this.refuseInDesign(this, 'there are no decorators');
    }

    override parseClassElement(constructorAllowsSuper: boolean): ast.ClassElement | null {
      if (this.isInVariableList) return this.parseVariable();
      if (this.type === tt._var && this.input[this.nextTokenStart()] !== '(') {
        this.next();
        return this.parseVariable();
      }
      const element = super.parseClassElement(constructorAllowsSuper);
      if (element?.type === 'MethodDefinition') element.textStart = this.textStarts.get(element) ?? element.textStart;
      return element;
    }

    /** Each name of a `var` is an element of its own. */
    private parseVariable(): ast.PropertyDefinition {
      const node = this.startNode<ast.PropertyDefinition>();
      const id = this.parseIdent();
      if (id.name === 'eval' || id.name === 'arguments')
        this.refuseInDesign(id, `a variable cannot be named '${id.name}'`);
      const traits = { static: false, computed: false, accessor: false, value: null, decorators: [] };
      this.finishNode(Object.assign(node, traits, { key: this.privateNameFor(id) }), 'PropertyDefinition');
      if (this.type === tt.eq)
        this.refuseInDesign(this, 'an instance variable has no initializer: assign to it in the constructor');
      this.isInVariableList = this.eat(tt.comma);
      if (!this.isInVariableList) this.semicolon();
      else if (this.type !== tt.name) this.unexpected();
      return node;
    }

    /** acorn tries this word in each class element, just after any `static`. */
    override eatContextual(word: string): boolean {
      if (word === 'async' && this.isModifier('hidden', true)) {
        this.next();
        this.afterHidden = this.start;
      }
      return super.eatContextual(word);
    }

    override parseClassElementName(element: NamedElement): void {
      if (this.type === tt.privateId)
        this.refuseInDesign(this, "there are no # names: write 'var x' or 'hidden m() {}'");
      if (this.afterHidden !== undefined && this.type !== tt.name && !this.type.keyword)
        this.refuseInDesign(this, 'a hidden method is declared by a plain name');
      super.parseClassElementName(element);
    }

    override parseClassMethod(method: ast.MethodDefinition, ...traits: boolean[]): ast.MethodDefinition {
      if (this.afterHidden !== undefined) {
        if (method.kind === 'constructor') this.refuseInDesign(method.key, 'the constructor cannot be hidden');
        this.textStarts.set(method, this.afterHidden);
        this.afterHidden = undefined;
        method.key = this.privateNameFor(method.key as ast.Identifier);
      }
      return super.parseClassMethod(method, ...traits);
    }

    override parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition {
      const rule =
        this.afterHidden === undefined
          ? "there are no public fields: declare 'var x', which is never static, or assign in the constructor"
          : "'hidden' stands before a method, and after any 'static'; a variable is declared by 'var'";
      this.refuseInDesign(field.key, rule);
    }
  };

export default { extend, appliesTo: isUsersFile } satisfies ParserPlugin;
