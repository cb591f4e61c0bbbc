/** What the name of a file starts with if it is part of the host, and not of the program. */
export const HOST_CODE_PREFIX = 'host:';

/** A piece of program text: a file, standard input, or a string given to `eval`. */
export class SourceFile {
  private lineStarts: number[] | undefined;
  /** Traces and stacks leave the host's own code out. */
  readonly isHostCode: boolean;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    this.isHostCode = name.startsWith(HOST_CODE_PREFIX);
  }

  /** The line and column of an offset, both from 1. Columns count UTF-16 code units. */
  locate(offset: number): { line: number; column: number } {
    const starts = this.findLineStarts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** The text of a line, without its terminator. */
  line(line: number): string {
    const starts = this.findLineStarts();
    return this.text.slice(starts[line - 1], starts[line]).replace(/[\n\r\u2028\u2029]+$/, '');
  }

  private findLineStarts(): number[] {
    return (this.lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (match) => match.index + match[0].length),
    ]);
  }
}

/** A range of program text. Every parse node is one. */
export interface SourceSpan {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export function textOf(span: SourceSpan): string {
  return span.file.text.slice(span.start, span.end);
}
