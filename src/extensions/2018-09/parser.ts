import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import { dialectParser } from '../shared/dialect-parser.ts';
import { withParenthesizedCalls } from '../shared/grammar-rules.ts';

/** It allows `@(expression)(arguments)`, and only such elements in a decorated class as a descriptor can describe. */
const extend: ParserPlugin['extend'] = (Base) =>
  class extends withParenthesizedCalls(dialectParser(Base, '2018-09')) {
    override parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition {
      return this.refuseAutoAccessor(super.parseClassField(field));
    }

    protected override checkDecoratedClass(node: ast.ClassNode): void {
      for (const element of node.body.body) {
        if (element.type === 'StaticBlock') {
          this.refuseInDialect(
            element,
            'a decorated class cannot have a static block: use a static field or a finisher',
          );
        }
        if (element.key.type === 'PrivateIdentifier') {
          this.refuseInDialect(
            element.key,
            'a decorated class cannot have private elements: no descriptor can name one',
          );
        }
      }
    }
  };

export default { extend } satisfies ParserPlugin;
