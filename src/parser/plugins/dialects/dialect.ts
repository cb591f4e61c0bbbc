import type { Dialect } from '../../../spec/semantics.ts';
import type { SourceFile } from '../../../trace/index.ts';
import type * as ast from '../../ast.ts';
import { usesDecoratorSyntax } from '../../static-semantics/classes.ts';
import { GoalParser } from '../goals.ts';

export type EarlierDialect = Exclude<Dialect, '2023-11'>;

/** Marks the classes that a dialect is to evaluate. As it stands it has the draft's grammar, which is that of 2023-05. */
export class DialectParser extends GoalParser {
  constructor(
    file: SourceFile,
    sourceType: 'script' | 'module',
    protected readonly dialect: EarlierDialect,
  ) {
    super(file, sourceType);
  }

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
    if (node.dialect !== undefined || !usesDecoratorSyntax(node)) return node;
    node.dialect = this.dialect;
    this.checkDecoratedClass(node);
    return node;
  }

  protected checkDecoratedClass(_node: ast.ClassNode): void {}

  protected refuseInDialect(node: { start: number; end: number }, rule: string): never {
    this.refuse(node, `With ${this.dialect} decorators, ${rule}`);
  }

  protected refuseAutoAccessor(field: ast.PropertyDefinition): ast.PropertyDefinition {
    if (!field.accessor) return field;
    this.refuseInDialect(field, "there is no 'accessor', which came in 2022: write a field, or a getter and a setter");
  }

  protected refusePrivateDecorated(element: ast.ClassElement): void {
    if (element.type === 'StaticBlock' || element.key.type !== 'PrivateIdentifier') return;
    if (element.decorators.length === 0) return;
    this.refuseInDialect(element.decorators[0], 'a private element cannot be decorated: it has no property key');
  }
}
