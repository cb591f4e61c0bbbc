import type { ParserPlugin } from '../../parser/index.ts';
import { dialectParser } from '../shared/dialect-parser.ts';
import { withDecoratorsAfterExport } from '../shared/grammar-rules.ts';

/** The draft's grammar, before decorators were allowed ahead of `export`. */
export default { extend: (Base) => withDecoratorsAfterExport(dialectParser(Base, '2022-03')) } satisfies ParserPlugin;
