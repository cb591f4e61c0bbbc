/** From a file's text and format to what the loader keeps of it, for `import` and `require` alike. */

import { ParseModule, type SourceTextModuleRecord, tryParse } from '../../evaluator/index.ts';
import { hasModuleSyntax, ParseError, parseFunctionBody } from '../../parser/index.ts';
import { agent, type Realm } from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { COMMONJS_NAMES } from '../choice/global-names.ts';
import { CommonJSFile } from './commonjs.ts';
import type { Format } from './fetch.ts';

export function parseFile(
  file: SourceFile,
  format: Exclude<Format, 'json'>,
  realm: Realm,
): SourceTextModuleRecord | CommonJSFile | ParseError {
  if (format === 'module') return ParseModule(file, realm);
  const syntax = agent.extensions.syntax;
  const code = tryParse(() => parseFunctionBody(file, COMMONJS_NAMES, syntax));
  if (!(code instanceof ParseError)) return new CommonJSFile(realm, file, code);
  return format === 'detect' && hasModuleSyntax(file, syntax) ? ParseModule(file, realm) : code;
}
