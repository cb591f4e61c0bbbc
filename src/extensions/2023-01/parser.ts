import type { ParserPlugin } from '../../parser/index.ts';
import { dialectParser } from '../shared/dialect-parser.ts';

/** Its grammar is the draft's. */
export default { extend: (Base) => dialectParser(Base, '2023-01') } satisfies ParserPlugin;
