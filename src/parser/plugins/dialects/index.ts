import type { Dialect } from '../../../spec/semantics.ts';
import type { SourceFile } from '../../../trace/index.ts';
import { GoalParser } from '../goals.ts';
import { Parser2018 } from './2018-09.ts';
import { Parser2022 } from './2022-03.ts';
import { DialectParser, type EarlierDialect } from './dialect.ts';
import { LegacyParser } from './legacy.ts';
import { TypeScriptLegacyParser } from './typescript-legacy.ts';

const PARSERS: Record<EarlierDialect, typeof DialectParser> = {
  '2023-05': DialectParser,
  '2022-03': Parser2022,
  '2018-09': Parser2018,
  legacy: LegacyParser,
  'typescript-legacy': TypeScriptLegacyParser,
};

export function createParser(file: SourceFile, sourceType: 'script' | 'module', dialect: Dialect): GoalParser {
  return dialect === '2023-11' ? new GoalParser(file, sourceType) : new PARSERS[dialect](file, sourceType, dialect);
}
