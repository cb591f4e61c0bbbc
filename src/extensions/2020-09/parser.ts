import { tokTypes as tt } from 'acorn';
import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import { dialectParser } from '../shared/dialect-parser.ts';
import { withDecoratorsAfterExport, withParenthesizedCalls } from '../shared/grammar-rules.ts';
import { type InitDecorator, isInitDecorator } from './init-decorator.ts';

/** The grammar of stage 2, with `@init:` before the decorator of a method. */
const extend: ParserPlugin['extend'] = (Base) =>
  class extends withParenthesizedCalls(withDecoratorsAfterExport(dialectParser(Base, '2020-09'))) {
    /** The expressions that followed an `@init:`. */
    private readonly afterInit = new WeakSet<ast.Expression>();

    protected override parseDecorator(): ast.Decorator {
      const node = super.parseDecorator();
      if (this.afterInit.has(node.expression)) (node as InitDecorator).isInit = true;
      return node;
    }

    protected override parseDecoratorExpression(): ast.Expression {
      const mayBePrefix = this.isContextual('init');
      const first = super.parseDecoratorExpression();
      if (!mayBePrefix || first.type !== 'Identifier' || !this.eat(tt.colon)) return first;
      const expression = super.parseDecoratorExpression();
      this.afterInit.add(expression);
      return expression;
    }

    override parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition {
      if (!super.parseClassField(field).accessor) return field;
      this.refuseInDialect(field, "there is no 'accessor': any decorated field is a getter and a setter");
    }

    protected override decorateElement(decorators: ast.Decorator[], element: ast.ClassElement): void {
      super.decorateElement(decorators, element);
      if (element.type === 'PropertyDefinition')
        this.refuseInit(decorators, "a field, whose decorator can return 'initialize' without it");
      if (element.type === 'MethodDefinition' && element.kind !== 'method')
        this.refuseInit(decorators, `a ${element.kind}ter`);
    }

    protected override parseDecoratedClass(
      decorators: ast.Decorator[],
      isStatement: boolean | 'nullableID',
    ): ast.ClassNode {
      if (this.type === tt._class) this.refuseInit(decorators, 'a class');
      return super.parseDecoratedClass(decorators, isStatement);
    }

    private refuseInit(decorators: ast.Decorator[], target: string): void {
      const decorator = decorators.find(isInitDecorator);
      if (decorator !== undefined) this.refuseInDialect(decorator, `@init: is for a method, and not for ${target}`);
    }
  };

export default { extend } satisfies ParserPlugin;
