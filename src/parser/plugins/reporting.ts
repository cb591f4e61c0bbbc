import { tokTypes as tt, type TokenType } from 'acorn';
import type { SourceFile } from '../../trace/index.ts';
import { ParseError } from '../parse-error.ts';
import { AcornParser } from './acorn-internals.ts';
import { tokenStartAfter, wordAt } from './source-text.ts';

const LONGEST_QUOTED_TOKEN = 30;

/** acorn, reading a SourceFile and throwing ParseErrors that say what was found. `diagnose` says more. */
export class ReportingParser extends AcornParser {
  constructor(
    readonly file: SourceFile,
    sourceType: 'script' | 'module',
  ) {
    super({ ecmaVersion: 'latest', sourceType }, file.text);
  }

  /** Refuses a node, or any other range. */
  refuse({ start, end }: { start: number; end: number }, message: string): never {
    throw new ParseError(message, { file: this.file, start, end });
  }

  override raise(position: number, message: string): never {
    this.refuse({ start: position, end: this.endOfTokenAt(position) }, message);
  }

  override raiseRecoverable(position: number, message: string): void {
    this.raise(position, message);
  }

  override unexpected(position = this.start): never {
    this.raise(position, this.explainUnexpected(position));
  }

  override expect(type: TokenType): void {
    if (!this.eat(type)) this.raise(this.start, this.explainUnexpected(this.start, type));
  }

  /** An overflow is caught once, around the whole parse, where there is stack to report it. */
  override catchStackOverflow<T>(parse: () => T): T {
    return parse();
  }

  protected explainUnexpected(position: number, expected?: TokenType): string {
    if (position === this.start && this.previousTokenIs('await') && !this.canAwait) {
      return "'await' is an operator only in an async function or at the top level of a module";
    }
    const wanted = expected === undefined || expected === tt.comma ? '' : `: expected '${expected.label}'`;
    return this.describeUnexpected(position) + wanted;
  }

  describeUnexpected(position: number): string {
    if (position >= this.input.length) return 'Unexpected end of input';
    const token = this.input.slice(position, this.endOfTokenAt(position));
    return `Unexpected token '${token.length > LONGEST_QUOTED_TOKEN ? `${token.slice(0, LONGEST_QUOTED_TOKEN)}…` : token}'`;
  }

  previousTokenIs(text: string): boolean {
    return this.input.slice(this.lastTokStart, this.lastTokEnd) === text;
  }

  /** Where the token after the current one starts. */
  nextTokenStart(): number {
    return tokenStartAfter(this.input, this.end, this.inModule);
  }

  private endOfTokenAt(position: number): number {
    if (position === this.start && this.end > position) return this.end;
    const [first = ''] = this.input.slice(position, position + 2);
    const nameStart = first === '#' || first === '@' ? position + 1 : position;
    return Math.max(position + first.length, nameStart + wordAt(this.input, nameStart).length);
  }
}
