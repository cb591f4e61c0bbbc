import type { ParserPlugin } from '../../parser/index.ts';
import { dialectParser } from '../shared/dialect-parser.ts';
import { withDecoratorsAfterExport, withParenthesizedCalls } from '../shared/grammar-rules.ts';

/** The grammar of stage 2, with `accessor`. */
export default {
  extend: (Base) => withParenthesizedCalls(withDecoratorsAfterExport(dialectParser(Base, '2021-12'))),
} satisfies ParserPlugin;
