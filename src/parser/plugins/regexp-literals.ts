import { RegExpSyntaxError } from '@eslint-community/regexpp';
import { tokTypes as tt } from 'acorn';
import { PatternValidator } from '../../spec/identifier-characters.ts';
import type * as ast from '../ast.ts';
import { isNewLine, type ForInit, type PendingErrors } from './acorn-internals.ts';
import { NestingParser } from './nesting.ts';

const validator = new PatternValidator();

/**
 * Regular expression literals. acorn guesses from the tokens before a `/` whether one starts there, and compiles it with
 * the host's RegExp. Here the grammar decides, as it picks the spec's lexical goal, and regexpp checks the pattern.
 */
export class RegExpLiteralParser extends NestingParser {
  private yieldOperandStart = -1;

  /** A `/` is an operator until the parser finds it where an operand belongs. */
  override readToken_slash(): void {
    // acorn looks at these two tokens before it asks for an operand, and neither can be an operator.
    this.exprAllowed =
      this.pos === this.yieldOperandStart || (this.type === tt.braceR && this.input.startsWith('/=', this.pos));
    super.readToken_slash();
  }

  override parseYield(forInit: ForInit): ast.YieldExpression {
    this.yieldOperandStart = this.nextTokenStart();
    return super.parseYield(forInit);
  }

  override parseExprAtom(errors?: PendingErrors, forInit?: ForInit, forNew?: boolean): ast.Expression {
    if (this.type === tt.slash || (this.type === tt.assign && this.value === '/=')) this.readRegexp();
    return super.parseExprAtom(errors, forInit, forNew);
  }

  /**
   * @covers sec-static-semantics-bodytext
   * @covers sec-static-semantics-flagtext
   * @covers sec-isvalidregularexpressionliteral
   */
  override readRegexp(): void {
    const bodyEnd = this.findClosingSlash();
    this.pos = bodyEnd + 1;
    const flags = this.readWord1();
    const literal = { start: this.start, end: this.pos };
    if (this.containsEsc) this.refuse(literal, 'The flags of a regular expression cannot be written with escapes');
    const pattern = this.input.slice(this.start + 1, bodyEnd);
    try {
      validator.validateLiteral(`/${pattern}/${flags}`);
    } catch (error) {
      if (error instanceof RegExpSyntaxError) this.refuse(literal, error.message);
      throw error;
    }
    this.finishToken(tt.regexp, { pattern, flags, value: null });
  }

  private findClosingSlash(): number {
    let inClass = false;
    let escaped = false;
    let index = this.start + 1;
    for (; index < this.input.length && !isNewLine(this.input.charCodeAt(index)); index++) {
      const char = this.input[index];
      if (escaped) escaped = false;
      else if (char === '\\') escaped = true;
      else if (char === '[') inClass = true;
      else if (char === ']') inClass = false;
      else if (char === '/' && !inClass) return index;
    }
    this.refuse({ start: this.start, end: index }, 'Unterminated regular expression');
  }
}
