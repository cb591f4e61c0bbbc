/** Rules of grammar that several dialects have. Each is a subclass of a dialect's parser. */

import { tokTypes as tt } from 'acorn';
import type * as ast from '../../parser/ast.ts';
import type { DialectParser } from './dialect-parser.ts';

type Parser = typeof DialectParser;

/** Allows `@(expression)(arguments)`. */
export function withParenthesizedCalls(Base: Parser): Parser {
  return class extends Base {
    protected override parseDecoratorExpression(): ast.Expression {
      const isParenthesized = this.type === tt.parenL;
      const { start } = this;
      const expression = super.parseDecoratorExpression();
      if (!isParenthesized || !this.eat(tt.parenL)) return expression;
      return Object.assign(this.parseDecoratorCall(expression), { start });
    }
  };
}

/** Refuses decorators ahead of `export`. */
export function withDecoratorsAfterExport(Base: Parser): Parser {
  return class extends Base {
    protected override decorateExport(decorators: ast.Decorator[]): never {
      this.refuseInDialect(decorators[0], "decorators come after 'export': write export @decorator class");
    }
  };
}
