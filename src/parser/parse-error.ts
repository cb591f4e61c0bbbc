import type { SourceSpan, SyntaxRule } from '../trace/index.ts';

/** Source text that breaks the grammar or an early error rule. The message does not repeat the place. */
export class ParseError extends Error {
  override readonly name = 'ParseError';

  constructor(
    message: string,
    readonly span: SourceSpan,
    readonly rule?: SyntaxRule,
  ) {
    super(message);
  }
}

/** Source text that may be valid, but is past what the parser takes. */
export class NestingLimitError extends ParseError {}
