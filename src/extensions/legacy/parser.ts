import { tokTypes as tt, type TokenType } from 'acorn';
import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import type { PendingErrors } from '../../parser/plugins/acorn-internals.ts';
import { atToken } from '../../parser/plugins/decorators.ts';
import { manifestOf } from '../manifests.ts';
import { dialectParser } from '../shared/dialect-parser.ts';

/** Any chain of calls and property accesses is a decorator, and the members of object literals can be decorated. */
const extend: ParserPlugin['extend'] = (Base) =>
  class extends dialectParser(Base, 'legacy') {
    protected override readonly decoratable = 'classes, their public elements and the members of object literals';
    /** Where the last decorator that ends in `[…]` or `[…](…)` ends. */
    private indexedDecoratorEnd = -1;
    private elementStart = -1;

    protected override parseDecoratorExpression(): ast.Expression {
      const expression = this.parseExprSubscripts(null, false);
      const callee = expression.type === 'CallExpression' ? expression.callee : expression;
      if (callee.type === 'MemberExpression' && callee.computed) this.indexedDecoratorEnd = expression.end;
      return expression;
    }

    protected override explainUnexpected(position: number, expected?: TokenType): string {
      const explanation = super.explainUnexpected(position, expected);
      if (this.lastTokEnd !== this.indexedDecoratorEnd) return explanation;
      return `${explanation}: a legacy decorator takes the [ ] after it for an index, and cannot decorate a computed key`;
    }

    override shouldParseExportStatement(): boolean {
      if (this.type !== atToken) return super.shouldParseExportStatement();
      this.refuseInDialect(this.parseDecorator(), "decorators come before 'export': write @decorator export class");
    }

    override parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition {
      return this.refuseAutoAccessor(super.parseClassField(field));
    }

    override parseClassElement(constructorAllowsSuper: boolean): ast.ClassElement | null {
      this.elementStart = this.start;
      return super.parseClassElement(constructorAllowsSuper);
    }

    /** An element's decorators are evaluated outside its class, so they see only the private names around that. */
    protected override parseDecorators(): ast.Decorator[] {
      if (this.start !== this.elementStart) return super.parseDecorators();
      const ownNames = this.privateNameStack.pop();
      const decorators = super.parseDecorators();
      if (ownNames !== undefined) this.privateNameStack.push(ownNames);
      return decorators;
    }

    protected override decorateElement(decorators: ast.Decorator[], element: ast.ClassElement): void {
      super.decorateElement(decorators, element);
      this.refusePrivateDecorated(element);
      if (decorators.length > 0 && element.type !== 'StaticBlock') this.refuseComputedKey(element);
    }

    override parseObj(isPattern: boolean, errors: PendingErrors): ast.ObjectExpression {
      const node = super.parseObj(isPattern, errors);
      if (node.properties.some((member) => 'decorators' in member)) node.extension = 'legacy';
      return node;
    }

    override parseProperty(isPattern: boolean, errors: PendingErrors): ast.Node {
      if (this.type !== atToken) return super.parseProperty(isPattern, errors);
      const decorators = this.parseDecorators();
      if (isPattern) this.refuseDecorators(decorators, 'a destructuring pattern');
      if (this.type === tt.ellipsis) this.refuseDecorators(decorators, 'a spread');
      const property = super.parseProperty(isPattern, errors) as ast.Property;
      this.refuseComputedKey(property);
      return Object.assign(property, { decorators });
    }

    override toAssignable(node: ast.AnyNode, isBinding: boolean, errors?: PendingErrors): ast.AnyNode {
      const decorators = node?.type === 'Property' ? (node as ast.Property).decorators : undefined;
      if (decorators) this.refuseDecorators(decorators, 'a destructuring pattern');
      return super.toAssignable(node, isBinding, errors);
    }

    protected override parseDecoratedParameter(): never {
      const advice = manifestOf('typescript-legacy') ? ': that takes typescript-legacy' : '';
      this.refuseInDialect(this.parseDecorator(), `a parameter cannot be decorated${advice}`);
    }

    private refuseComputedKey({ computed, key }: ast.Property | ast.MethodDefinition | ast.PropertyDefinition): void {
      if (computed) this.refuseInDialect(key, 'a member with a computed key cannot be decorated');
    }
  };

export default { extend } satisfies ParserPlugin;
