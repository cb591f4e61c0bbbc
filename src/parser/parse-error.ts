import type { SourceSpan } from '../trace/index.ts';

/** Source text that breaks the grammar or an early error rule. The message does not repeat the place. */
export class ParseError extends Error {
  override readonly name = 'ParseError';

  constructor(
    message: string,
    readonly span: SourceSpan,
  ) {
    super(message);
  }
}
