import type * as ast from '../../ast.ts';
import { DialectParser } from './dialect.ts';

/** The draft's grammar, before decorators were allowed ahead of `export`. */
export class Parser2022 extends DialectParser {
  protected override decorateExport(decorators: ast.Decorator[]): never {
    this.refuseInDialect(decorators[0], "decorators come after 'export': write export @decorator class");
  }
}
