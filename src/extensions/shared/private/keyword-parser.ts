/** The declarations of the three keyword designs: `private` before a field, a method or an accessor of a class. */
import { tokTypes as tt } from 'acorn';
import type * as ast from '../../../parser/ast.ts';
import type { ParserClass } from '../../../parser/index.ts';
import type { ExportedNames, PendingErrors, StatementContext } from '../../../parser/plugins/acorn-internals.ts';
import { wordAt } from '../../../parser/plugins/source-text.ts';
import { type MemberParser, memberParser, type NamedElement, type Range } from './member-parser.ts';

const ACCESS_MODIFIERS = ['private', 'protected', 'public'];

export function keywordParser(Base: ParserClass, design: string): typeof MemberParser {
  return class extends memberParser(Base, design) {
    /** The `private` of the element whose head is being read. */
    private modifier: Range | undefined;
    private afterModifiers: number | undefined;

    /** acorn tries these two words at the start of each class element, so `private` may stand on either side of `static`. */
    override eatContextual(word: string): boolean {
      if (word === 'static' || word === 'async') {
        if (this.isModifier('protected'))
          this.refuseInDesign(this, "'protected' is left out: only 'private' can be run");
        if (this.modifier === undefined && this.isModifier('private')) {
          this.modifier = { start: this.start, end: this.end };
          this.next();
        }
        if (this.modifier !== undefined) this.afterModifiers = this.start;
      }
      return super.eatContextual(word);
    }

    override parseClassElement(constructorAllowsSuper: boolean): ast.ClassElement | null {
      const element = super.parseClassElement(constructorAllowsSuper);
      if (element?.type === 'MethodDefinition' && element.key.type === 'PrivateIdentifier')
        element.textStart = this.textStarts.get(element) ?? element.textStart;
      return element;
    }

    private readonly textStarts = new Map<ast.MethodDefinition, number>();

    override parseClassStaticBlock(node: ast.Node): ast.Node {
      if (this.modifier !== undefined) this.refuseInDesign(this.modifier, 'a static block cannot be private');
      return super.parseClassStaticBlock(node);
    }

    override parseClassElementName(element: NamedElement): void {
      if (this.modifier !== undefined && this.type !== tt.name && !this.type.keyword) this.refuseName(this);
      super.parseClassElementName(element);
    }

    override parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition {
      return this.declare(field, () => super.parseClassField(field));
    }

    override parseClassMethod(method: ast.MethodDefinition, ...traits: boolean[]): ast.MethodDefinition {
      if (this.modifier !== undefined) this.textStarts.set(method, this.afterModifiers as number);
      return this.declare(method, () => super.parseClassMethod(method, ...traits));
    }

    private declare<Element extends NamedElement>(element: Element, parseRest: () => Element): Element {
      if (this.modifier === undefined) return parseRest();
      this.modifier = undefined;
      if ((element.key as ast.Identifier).name === 'constructor')
        this.refuseInDesign(element.key, "a private member cannot be named 'constructor'");
      parseRest();
      if (element.computed || element.key.type !== 'Identifier') this.refuseName(element.key);
      element.key = this.privateNameFor(element.key);
      return element;
    }

    private refuseName(key: Range): never {
      this.refuseInDesign(key, 'a private member is declared by a plain name');
    }

    override parseProperty(isPattern: boolean, errors: PendingErrors): ast.Node {
      if (!isPattern && (this.isModifier('private') || this.isModifier('protected')))
        this.refuseInDesign(this, 'private and protected members of object literals are left out: use a class');
      return super.parseProperty(isPattern, errors);
    }

    override parseStatement(
      context: StatementContext,
      topLevel?: boolean,
      names?: ExportedNames,
    ): ast.StatementListItem {
      if (this.startsStaticVariable()) this.refuseInDesign(this, 'static variables of functions are left out');
      return super.parseStatement(context, topLevel, names);
    }

    private startsStaticVariable(): boolean {
      const nextWord = (): string => wordAt(this.input, this.nextTokenStart());
      if (this.isModifier('static')) return !['', 'in', 'instanceof'].includes(nextWord());
      return ACCESS_MODIFIERS.some((word) => this.isModifier(word)) && nextWord() === 'static';
    }
  };
}
