/** What the grammars of the designs of private state have in common. */
import type { TokenType } from 'acorn';
import type * as ast from '../../../parser/ast.ts';
import type { EvalContext, ParserClass } from '../../../parser/index.ts';
import type { GoalParser } from '../../../parser/plugins/goals.ts';
import { HOST_CODE_PREFIX, type SourceFile } from '../../../trace/index.ts';

export type Range = { readonly start: number; readonly end: number };
export type NamedElement = ast.PropertyDefinition | ast.MethodDefinition;

/** acorn keeps a design's names in its table of `#` names. This prefix keeps the two kinds apart. */
const APART = '.';

export const tableNameOf = (name: string): string => APART + name;

/** The host's own guest code is standard JavaScript. */
export const isUsersFile = ({ name }: SourceFile): boolean => !name.startsWith(HOST_CODE_PREFIX);

/** What `memberParser` adds for a design's own parser to use. */
export declare class MemberParser extends GoalParser {
  protected refuseInDesign(node: Range, rule: string): never;
  /** Reads the text as one token, if it comes next. It passes for that type, and is allowed only after an operand. */
  protected readOperator(text: string, type: TokenType): boolean;
  /** The text of the current token, if `readOperator` made it. */
  protected currentOperator(): string | undefined;
  /** Whether the current token is that word, before the name of a member. */
  protected isModifier(word: string, allowsLineBreak?: boolean): boolean;
  /** A private name whose description has no `#`. */
  protected privateNameFor(key: ast.Identifier): ast.PrivateIdentifier;
  protected operatorNode(operator: string, argument: ast.Expression, range: Range): ast.UnaryExpression;
  /** Turns `o.name` or `o[key]` into a computed member whose key comes from the design's `applyOperator`. */
  protected claimMember(node: ast.MemberExpression, operator: string): ast.MemberExpression;
  protected isClaimed(node: ast.AnyNode): node is ast.MemberExpression;
  protected checkDeleted(node: ast.MemberExpression): void;
}

export function memberParser(Base: ParserClass, design: string): typeof MemberParser {
  class Parser extends Base {
    private operator: { readonly start: number; readonly text: string } | undefined;
    private subscriptStart = -1;

    protected refuseInDesign(node: Range, rule: string): never {
      this.refuse(node, `With --private ${design}, ${rule}`);
    }

    protected readOperator(text: string, type: TokenType): boolean {
      if (!this.input.startsWith(text, this.pos)) return false;
      this.operator = { start: this.pos, text };
      this.pos += text.length;
      this.finishToken(type);
      return true;
    }

    protected currentOperator(): string | undefined {
      return this.operator?.start === this.start ? this.operator.text : undefined;
    }

    override next(ignoresEscapes?: boolean): void {
      const operator = this.currentOperator();
      if (operator !== undefined && this.start !== this.subscriptStart) {
        this.refuseInDesign(this, `'${operator}' must follow an object`);
      }
      super.next(ignoresEscapes);
    }

    override parseSubscript(base: ast.Expression, start: number, ...rest: unknown[]): ast.Expression {
      if ((base as ast.AnyNode).type !== 'Super') this.subscriptStart = this.start;
      return super.parseSubscript(base, start, ...rest);
    }

    protected isModifier(word: string, allowsLineBreak = false): boolean {
      if (!this.isContextual(word)) return false;
      const next = this.nextTokenStart();
      if (!allowsLineBreak && /[\n\r\u2028\u2029]/.test(this.input.slice(this.end, next))) return false;
      return /^[\p{ID_Continue}$\\*#'"[]/u.test(this.input.slice(next, next + 2));
    }

    protected privateNameFor({ name, start, end }: ast.Identifier): ast.PrivateIdentifier {
      const traits = { type: 'PrivateIdentifier', name: tableNameOf(name), stringValue: name, end };
      return Object.assign(this.startNodeAt<ast.PrivateIdentifier>(start), traits);
    }

    protected operatorNode(operator: string, argument: ast.Expression, { start, end }: Range): ast.UnaryExpression {
      const traits = { type: 'UnaryExpression', operator, prefix: true, argument, extension: design, end };
      return Object.assign(this.startNodeAt<ast.UnaryExpression>(start), traits);
    }

    protected claimMember(node: ast.MemberExpression, operator: string): ast.MemberExpression {
      const { property } = node;
      const name = { type: 'Literal', value: (property as ast.Identifier).name, end: property.end };
      const key = node.computed ? property : Object.assign(this.startNodeAt<ast.Literal>(property.start), name);
      node.property = this.operatorNode(operator, key as ast.Expression, property);
      node.computed = true;
      return node;
    }

    protected isClaimed(node: ast.AnyNode): node is ast.MemberExpression {
      return (
        node.type === 'MemberExpression' &&
        node.property.type === 'UnaryExpression' &&
        node.property.extension === design
      );
    }

    override parseMaybeUnary(...rest: unknown[]): ast.Expression {
      const node = super.parseMaybeUnary(...rest);
      const unary = node.type === 'UnaryExpression' && node.operator === 'delete' ? node.argument : undefined;
      const target = unary?.type === 'ChainExpression' ? unary.expression : unary;
      if (target?.type === 'MemberExpression') this.checkDeleted(target);
      return node;
    }

    protected checkDeleted(node: ast.MemberExpression): void {
      if (this.isClaimed(node)) this.refuseInDesign(node, 'a private member cannot be deleted');
    }

    override parseEval(context: EvalContext): ast.Program {
      const spell = (name: string): string => (name.startsWith('#') ? name : `#${tableNameOf(name)}`);
      return super.parseEval({ ...context, privateIdentifiers: context.privateIdentifiers.map(spell) });
    }

    override raise(position: number, message: string): never {
      const [, name, fault] = /'#\.(.+)' (.+)/.exec(message) ?? [];
      if (name === undefined) return super.raise(position, message);
      this.refuseInDesign({ start: position, end: position + name.length }, `the private name '${name}' ${fault}`);
    }
  }
  return Parser as ParserClass as typeof MemberParser;
}
