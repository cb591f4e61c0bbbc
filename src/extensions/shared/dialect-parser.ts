import type * as ast from '../../parser/ast.ts';
import { type ParserClass, usesDecoratorSyntax } from '../../parser/index.ts';
import type { GoalParser } from '../../parser/plugins/goals.ts';

/** What `dialectParser` adds for a dialect's own parser to use. */
export declare class DialectParser extends GoalParser {
  protected checkDecoratedClass(node: ast.ClassNode): void;
  protected refuseInDialect(node: { start: number; end: number }, rule: string): never;
  protected refuseAutoAccessor(field: ast.PropertyDefinition): ast.PropertyDefinition;
  protected refusePrivateDecorated(element: ast.ClassElement): void;
}

/** A parser with the draft's grammar, which marks each class that has a decorator or an auto-accessor as the dialect's. */
export function dialectParser(Base: ParserClass, dialect: string): typeof DialectParser {
  class MarkingParser extends Base {
    override parseClass(node: ast.Node, isStatement: boolean | 'nullableID'): ast.ClassNode {
      return this.claim(super.parseClass(node, isStatement));
    }

    protected override parseDecoratedClass(
      decorators: ast.Decorator[],
      isStatement: boolean | 'nullableID',
    ): ast.ClassNode {
      return this.claim(super.parseDecoratedClass(decorators, isStatement));
    }

    protected override decorateExport(
      decorators: ast.Decorator[],
      statement: ast.StatementListItem,
    ): ast.StatementListItem {
      const decorated = super.decorateExport(decorators, statement) as ast.ExportNamedDeclaration;
      this.claim(decorated.declaration as ast.ClassNode);
      return decorated;
    }

    /** A class gets its own decorators only after its body has been parsed, so it may come here twice. */
    private claim(node: ast.ClassNode): ast.ClassNode {
      if (node.extension !== undefined || !usesDecoratorSyntax(node)) return node;
      node.extension = dialect;
      this.checkDecoratedClass(node);
      return node;
    }

    protected checkDecoratedClass(_node: ast.ClassNode): void {}

    protected refuseInDialect(node: { start: number; end: number }, rule: string): never {
      this.refuse(node, `With ${dialect} decorators, ${rule}`);
    }

    protected refuseAutoAccessor(field: ast.PropertyDefinition): ast.PropertyDefinition {
      if (!field.accessor) return field;
      this.refuseInDialect(
        field,
        "there is no 'accessor', which came in 2022: write a field, or a getter and a setter",
      );
    }

    protected refusePrivateDecorated(element: ast.ClassElement): void {
      if (element.type === 'StaticBlock' || element.key.type !== 'PrivateIdentifier') return;
      if (element.decorators.length === 0) return;
      this.refuseInDialect(element.decorators[0], 'a private element cannot be decorated: it has no property key');
    }
  }
  return MarkingParser as ParserClass as typeof DialectParser;
}
