import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import { dialectParser } from '../shared/dialect-parser.ts';

/** The draft's grammar, before decorators were allowed ahead of `export`. */
const extend: ParserPlugin['extend'] = (Base) =>
  class extends dialectParser(Base, '2022-03') {
    protected override decorateExport(decorators: ast.Decorator[]): never {
      this.refuseInDialect(decorators[0], "decorators come after 'export': write export @decorator class");
    }
  };

export default { extend } satisfies ParserPlugin;
