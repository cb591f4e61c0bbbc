import { tokTypes as tt } from 'acorn';
import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import { dialectParser } from '../shared/dialect-parser.ts';

/** The method of a class whose parameters or body are being parsed. */
interface OpenMethod {
  /** How many scopes are open in its parameter list. */
  readonly scopeCount: number;
  readonly decoratorsOf: Map<ast.Pattern, ast.Decorator[]>;
}

/** experimentalDecorators: class declarations, their public elements, and the parameters of those. */
const extend: ParserPlugin['extend'] = (Base) =>
  class extends dialectParser(Base, 'typescript-legacy') {
    protected override readonly decoratable = 'class declarations, their public elements and the parameters of those';
    private decoratorStart = -1;
    private method: OpenMethod | undefined;

    protected override parseDecoratorExpression(): ast.Expression {
      const outerStart = this.decoratorStart;
      this.decoratorStart = this.start;
      if (this.type === tt.bracketL) this.unexpected();
      const expression = this.parseExprSubscripts(null, false);
      this.decoratorStart = outerStart;
      return expression;
    }

    /** A `[` ends a decorator, since it may start a computed key. */
    override parseSubscript(base: ast.Expression, start: number, ...rest: unknown[]): ast.Expression {
      if (start === this.decoratorStart && this.type === tt.bracketL) return base;
      return super.parseSubscript(base, start, ...rest);
    }

    override parseClassMethod(node: ast.MethodDefinition, ...traits: boolean[]): ast.MethodDefinition {
      const outer = this.method;
      const decoratorsOf = new Map<ast.Pattern, ast.Decorator[]>();
      this.method = { scopeCount: this.scopeStack.length + 1, decoratorsOf };
      super.parseClassMethod(node, ...traits);
      this.method = outer;
      node.decorators = node.value.params.flatMap((parameter, parameterIndex) =>
        (decoratorsOf.get(parameter) ?? []).map((decorator) => Object.assign(decorator, { parameterIndex })),
      );
      return node;
    }

    protected override parseDecoratedParameter(): ast.Pattern {
      const { method } = this;
      if (method?.scopeCount !== this.scopeStack.length) {
        this.refuseDecorators(this.parseDecorators(), 'a parameter outside a class');
      }
      const decorators = this.parseDecoratorsOutsideMethod();
      const parameter = this.type === tt.ellipsis ? this.parseRestBinding() : this.parseAssignableListItem();
      if (parameter.type === 'RestElement' && this.type === tt.comma) {
        this.raise(this.start, 'Comma is not permitted after the rest element');
      }
      method.decoratorsOf.set(parameter, decorators);
      return parameter;
    }

    /** They are evaluated when the class is defined, so `yield`, `await` and `super` are those of the code around it. */
    private parseDecoratorsOutsideMethod(): ast.Decorator[] {
      const { yieldPos, awaitPos, awaitIdentPos } = this;
      const [scope] = this.scopeStack.splice(-1);
      const decorators = this.parseDecorators();
      this.scopeStack.push(scope);
      Object.assign(this, { yieldPos, awaitPos, awaitIdentPos });
      return decorators;
    }

    protected override decorateElement(decorators: ast.Decorator[], element: ast.ClassElement): void {
      const ofParameters = element.type === 'MethodDefinition' ? element.decorators : [];
      super.decorateElement(decorators, element);
      if (element.type === 'MethodDefinition') element.decorators = [...decorators, ...ofParameters];
      if (element.type === 'PropertyDefinition') element.getsValue = Boolean(element.value);
      this.refusePrivateDecorated(element);
    }

    protected override parseDecoratedClass(
      decorators: ast.Decorator[],
      isStatement: boolean | 'nullableID',
    ): ast.ClassNode {
      if (!isStatement && this.type === tt._class) this.refuseDecorators(decorators, 'a class expression');
      return super.parseDecoratedClass(decorators, isStatement);
    }

    protected override checkDecoratedClass(node: ast.ClassNode): void {
      if (node.type !== 'ClassExpression') return;
      const decorators = node.body.body.flatMap((element) =>
        element.type === 'StaticBlock' ? [] : element.decorators,
      );
      if (decorators.length > 0) this.refuseDecorators(decorators, 'a part of a class expression');
    }
  };

export default { extend } satisfies ParserPlugin;
