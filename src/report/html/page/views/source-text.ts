/** A file as lines, each in coloured pieces. */

import { type PageFile, type PagePlace, TOKEN_KINDS } from '../../page-data.ts';
import { type Content, element, figure, span } from '../dom.ts';

/** Of a longer line, only this many code units are drawn: those around the mark. */
const MAX_LINE = 2000;

export class SourceText {
  private readonly text: string;
  private readonly tokens: readonly number[];
  private readonly starts = [0];
  private readonly ends: number[] = [];

  constructor({ text = '', tokens }: PageFile) {
    this.text = text;
    this.tokens = tokens;
    for (const { index, 0: terminator } of text.matchAll(/\r\n|[\n\r\u2028\u2029]/g)) {
      this.ends.push(index);
      this.starts.push(index + terminator.length);
    }
    this.ends.push(text.length);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineContent(line: number, mark: PagePlace | undefined): Content[] {
    const [lineStart, lineEnd] = [this.starts[line - 1], this.ends[line - 1]];
    const isMarked = mark !== undefined && mark.line <= line && line <= mark.endLine;
    const indent = Math.max(0, this.text.slice(lineStart, lineEnd).search(/\S/));
    const markStart = lineStart + (mark?.line === line ? mark.column - 1 : indent);
    const markEnd = mark?.endLine === line ? lineStart + mark.endColumn - 1 : lineEnd;
    const start =
      isMarked && lineEnd - lineStart > MAX_LINE ? Math.max(lineStart, markStart - MAX_LINE / 10) : lineStart;
    const end = Math.min(lineEnd, start + MAX_LINE);
    const omitted = (count: number): Content => count > 0 && span('badge', `${figure(count)} more characters`);
    const pieces = isMarked
      ? [
          ...this.coloured(start, markStart),
          element(
            'mark',
            mark.line === mark.endLine ? '' : 'long',
            ...this.coloured(markStart, Math.min(markEnd, end)),
          ),
          ...this.coloured(markEnd, end),
        ]
      : this.coloured(start, end);
    return [omitted(start - lineStart), ...pieces, omitted(lineEnd - end)];
  }

  private coloured(from: number, to: number): Content[] {
    const { text, tokens } = this;
    const pieces: Content[] = [];
    let offset = from;
    for (let index = this.firstTokenAfter(from); offset < to && tokens[index] < to; index += 3) {
      const start = Math.max(offset, tokens[index]);
      const end = Math.min(to, tokens[index + 1]);
      pieces.push(text.slice(offset, start), span(`token-${TOKEN_KINDS[tokens[index + 2]]}`, text.slice(start, end)));
      offset = end;
    }
    return [...pieces, text.slice(offset, to)];
  }

  /** The index in `tokens` of the first that ends after the offset. */
  private firstTokenAfter(offset: number): number {
    let [low, high] = [0, this.tokens.length / 3];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.tokens[middle * 3 + 1] <= offset) low = middle + 1;
      else high = middle;
    }
    return low * 3;
  }
}
