import type * as Babel from '@babel/parser';
import type * as t from '@babel/types';
import { NestingLimitError, ParseError } from '../../../parser/index.ts';
import { loadPackage } from '../../../spec/packages.ts';
import type { SourceFile } from '../../../trace/index.ts';

export interface Parsed {
  readonly program: t.Program;
  /** The text with spaces for its comments, in which to look for the tokens between nodes. */
  readonly code: string;
}

type BabelError = Error & { pos?: number; reasonCode?: string };

/** Our parser would not see these, as the translation drops or rewrites the text at fault. */
const FATAL = /^(MissingSemicolon|UnexpectedParameterModifier|UnsupportedParameterPropertyKind)$/;

function parseWith(text: string, decorators: Babel.ParserPlugin, sourceType: 'module' | 'script'): t.File {
  // Other errors that it can read past are for the type checker, or for our parser to find in what is left.
  const parsed = loadPackage<typeof Babel>('@babel/parser').parse(text, {
    sourceType,
    errorRecovery: true,
    attachComment: false,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    createImportExpressions: true,
    plugins: ['typescript', decorators, 'decoratorAutoAccessors', 'deprecatedImportAssert'],
  });
  const fatal = parsed.errors?.find(({ reasonCode }) => FATAL.test(reasonCode));
  if (fatal !== undefined) throw fatal;
  return parsed;
}

/** Babel takes no decorator on a rest parameter, so it is shown a plain one. Our parser still sees the dots. */
function parseAroundGaps(text: string, ...grammar: [Babel.ParserPlugin, 'module' | 'script']): t.File {
  try {
    return parseWith(text, ...grammar);
  } catch (error) {
    const { pos } = error as BabelError;
    if (pos === undefined || !text.startsWith('...', pos) || text.lastIndexOf('@', pos) < 0) throw error;
    return parseAroundGaps(`${text.slice(0, pos)}   ${text.slice(pos + 3)}`, ...grammar);
  }
}

function withoutComments(text: string, comments: readonly t.Comment[]): string {
  let [code, copied] = ['', 0];
  for (const { start = 0, end = 0 } of comments) {
    code += text.slice(copied, start) + ' '.repeat(end - start);
    copied = end;
  }
  return code + text.slice(copied);
}

/** TypeScript has one grammar where Babel has several, so each is tried. Throws the ParseError of the one that got furthest. */
export function parseTypeScript(file: SourceFile): Parsed {
  let furthest: BabelError | undefined;
  for (const sourceType of ['module', 'script'] as const) {
    for (const decorators of ['decorators', 'decorators-legacy'] as const) {
      try {
        const { program, comments } = parseAroundGaps(file.text, decorators, sourceType);
        return { program, code: withoutComments(file.text, comments ?? []) };
      } catch (caught) {
        const error = caught as BabelError;
        if (error instanceof RangeError) {
          throw new NestingLimitError('The program is nested too deeply for the parser', { file, start: 0, end: 0 });
        }
        if (error.pos === undefined) throw error;
        if (error.pos > (furthest?.pos ?? -1)) furthest = error;
      }
    }
  }
  const { message, pos: start = 0 } = furthest as BabelError;
  const end = Math.min(start + 1, file.text.length);
  throw new ParseError(message.replace(/\.? \(\d+:\d+\)$/, ''), { file, start, end });
}
