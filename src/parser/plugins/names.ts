import { tokTypes as tt } from 'acorn';
import { isIdentifierPartChar, isIdentifierStartChar } from '../../spec/identifier-characters.ts';
import { ReportingParser } from './reporting.ts';
import { BACKSLASH, codePointAt, identifierPartsEnd, startsName } from './source-text.ts';

/** Reads names by our version of Unicode. acorn has tables of its own. */
export class NameParser extends ReportingParser {
  override readToken(code: number): void {
    if (startsName(code)) this.readWord();
    else this.getTokenFromCode(code);
  }

  override readToken_numberSign(): void {
    if (!startsName(codePointAt(this.input, this.pos + 1))) this.raise(this.pos, "Unexpected character '#'");
    this.pos++;
    this.finishToken(tt.privateId, this.readWord1());
  }

  override readWord1(): string {
    this.containsEsc = false;
    let word = this.readIdentifierParts();
    while (this.input.charCodeAt(this.pos) === BACKSLASH) {
      word += this.readNameEscape(word === '') + this.readIdentifierParts();
    }
    return word;
  }

  private readIdentifierParts(): string {
    const start = this.pos;
    this.pos = identifierPartsEnd(this.input, start);
    return this.input.slice(start, this.pos);
  }

  private readNameEscape(isFirst: boolean): string {
    const start = this.pos;
    this.containsEsc = true;
    if (this.input[start + 1] !== 'u') this.raise(start, 'A backslash outside a string must start a \\u escape');
    this.pos += 2;
    const codePoint = this.readCodePoint();
    if (!(isFirst ? isIdentifierStartChar : isIdentifierPartChar)(codePoint)) {
      const role = isFirst ? 'start' : 'be part of';
      this.refuse({ start, end: this.pos }, `This escape stands for a character that cannot ${role} a name`);
    }
    return String.fromCodePoint(codePoint);
  }
}
