import { tokTypes as tt, type TokenType } from 'acorn';
import type * as ast from '../ast.ts';
import type { ForInit, PendingErrors } from './acorn-internals.ts';
import { ConformingParser } from './conformance.ts';
import { wordAt } from './source-text.ts';

const OLD_PRIVATE_ACCESS = /(::|->)\s*/y;
const NOT_PRIVATE_NAMES: unknown[] = ['static', 'async', 'get', 'set', 'accessor', 'readonly', 'constructor'];

/** Auto-accessors, the start of a method's source text, and advice on the spellings of privacy that never shipped. */
export class ClassElementParser extends ConformingParser {
  override parseClassElement(constructorAllowsSuper: boolean): ast.ClassElement | null {
    const { start } = this;
    const afterStatic = this.isContextual('static') ? this.nextTokenStart() : start;
    const element = super.parseClassElement(constructorAllowsSuper);
    if (element?.type === 'MethodDefinition') element.textStart = element.static ? afterStatic : start;
    return element;
  }

  /** acorn has taken a modifier that it does not know for the name of a field. */
  override parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition {
    if (this.keyIsModifier(field, 'private')) this.refusePrivateModifier(field);
    field.accessor = this.keyIsModifier(field, 'accessor');
    if (field.accessor) {
      this.parseClassElementName(field);
      if (this.type === tt.parenL) {
        this.refuse(field.key, "'accessor' declares a field with a getter and a setter, and cannot precede a method");
      }
    }
    return super.parseClassField(field);
  }

  /** Whether the key is that word, without escapes, and another name follows it on the same line. */
  protected keyIsModifier(field: ast.PropertyDefinition, word: string): boolean {
    return (
      !field.computed && this.previousTokenIs(word) && this.isClassElementNameStart() && !this.canInsertSemicolon()
    );
  }

  private refusePrivateModifier(field: ast.PropertyDefinition): never {
    const name = this.type === tt.name && !NOT_PRIVATE_NAMES.includes(this.value) ? String(this.value) : 'x';
    this.refuse(
      field.key,
      `JavaScript has no 'private' modifier: name the element #${name}, and use it as this.#${name}`,
    );
  }

  override parseExprSubscripts(errors: PendingErrors, forInit: ForInit): ast.Expression {
    const expression = super.parseExprSubscripts(errors, forInit);
    if (this.privateNameStack.length > 0 && mayStartOldPrivateAccess(this.type)) this.checkOldPrivateAccess();
    return expression;
  }

  private checkOldPrivateAccess(): void {
    OLD_PRIVATE_ACCESS.lastIndex = this.start;
    const match = OLD_PRIVATE_ACCESS.exec(this.input);
    if (match === null) return;
    const written = wordAt(this.input, OLD_PRIVATE_ACCESS.lastIndex);
    const name = written || 'x';
    this.refuse(
      { start: this.start, end: OLD_PRIVATE_ACCESS.lastIndex + written.length },
      `JavaScript has no '${match[1]}' operator: declare a private element as #${name}, and use it as this.#${name}`,
    );
  }
}

function mayStartOldPrivateAccess(type: TokenType): boolean {
  return type === tt.colon || type === tt.plusMin;
}
