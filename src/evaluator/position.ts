import { agent } from '../spec/index.ts';
import { type SourceSpan, textOf } from '../trace/index.ts';

/** Records what the running code is evaluating, for the place of an error and for the guest's stack. */
export function at(span: SourceSpan): void {
  agent.running.position = span;
}

const MAX_QUOTED_LENGTH = 60;

/** The source text of an expression, short enough for an error message. */
export function quote(span: SourceSpan): string {
  const text = textOf(span);
  return text.length <= MAX_QUOTED_LENGTH && !text.includes('\n') ? text : 'the expression';
}
