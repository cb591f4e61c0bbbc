import { tokTypes as tt } from 'acorn';
import { keywordTypes, type StatementContext } from './acorn-internals.ts';
import { NameParser } from './names.ts';
import { hasLineBreak, stringLiteralEnd, tokenStartAfter, wordAt } from './source-text.ts';

/** A punctuator that carries an expression on. `++` and `--` do not after a line break, and `.5` is a number. */
const CONTINUATION = /[([`,?=<>*/%&|^]|!=|\.(?!\d)|\+(?!\+)|-(?!-)/y;
const LONE_EQUALS_SIGN = /=(?![=>])/y;

const isOperator = (word: string): boolean => word === 'in' || word === 'instanceof';

/**
 * The decisions that take a look past the current token. acorn makes them by regular expressions, which miss hashbangs
 * and some HTML-like comments, and take a first character for a whole token.
 */
export class LookaheadParser extends NameParser {
  /** Whether the directives that start here include 'use strict'. acorn's constructor calls it, so it uses no field. */
  override strictDirective(bodyStart: number): boolean {
    const { input, inModule } = this;
    let start = tokenStartAfter(input, bodyStart, inModule);
    for (let end = stringLiteralEnd(input, start); end !== -1; end = stringLiteralEnd(input, start)) {
      const next = tokenStartAfter(input, end, inModule);
      if (!this.endsStatement(end, next)) return false;
      if (input.slice(start + 1, end - 1) === 'use strict') return true;
      start = input[next] === ';' ? tokenStartAfter(input, next + 1, inModule) : next;
    }
    return false;
  }

  /** Whether a semicolon, written or inserted, follows the literal that ends at `end`. */
  private endsStatement(end: number, next: number): boolean {
    const { input } = this;
    if (next === input.length || input[next] === ';' || input[next] === '}') return true;
    return hasLineBreak(input, end, next) && !this.matchesAt(CONTINUATION, next) && !isOperator(wordAt(input, next));
  }

  /** In the body of a statement only `let [` is taken for a declaration, so as to be refused. */
  override isLet(context?: StatementContext): boolean {
    if (!this.isContextual('let')) return false;
    const next = this.nextTokenStart();
    if (this.input[next] === '[') return true;
    if (context) return false;
    if (this.input[next] === '{') return true;
    const word = wordAt(this.input, next);
    if (word === '' || isOperator(word)) return false;
    // A keyword cannot be declared, so a line break before one ends the statement.
    return !(hasLineBreak(this.input, this.end, next) && Object.hasOwn(keywordTypes, word));
  }

  override isAsyncFunction(): boolean {
    return this.isContextual('async') && this.wordOnLineAfter(this.end)?.word === 'function';
  }

  override isUsingKeyword(isAwaitUsing: boolean, isFor: boolean): boolean {
    if (!this.isContextual(isAwaitUsing ? 'await' : 'using')) return false;
    let name = this.wordOnLineAfter(this.end);
    if (isAwaitUsing) name = name?.word === 'using' ? this.wordOnLineAfter(name.end) : undefined;
    if (name === undefined || isOperator(name.word)) return false;
    if (!isFor || isAwaitUsing || name.word !== 'of') return true;
    // `for (using of` starts a for-of loop, unless `of` gets a value.
    return this.matchesAt(LONE_EQUALS_SIGN, tokenStartAfter(this.input, name.end, this.inModule));
  }

  /** Whether the token starts `import(…)` or `import.meta`, and not a declaration. */
  protected startsImportExpression(): boolean {
    if (this.type !== tt._import) return false;
    const next = this.input[this.nextTokenStart()];
    return next === '(' || next === '.';
  }

  private wordOnLineAfter(tokenEnd: number): { word: string; end: number } | undefined {
    const start = tokenStartAfter(this.input, tokenEnd, this.inModule);
    const word = wordAt(this.input, start);
    return word === '' || hasLineBreak(this.input, tokenEnd, start) ? undefined : { word, end: start + word.length };
  }

  private matchesAt(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.input);
  }
}
