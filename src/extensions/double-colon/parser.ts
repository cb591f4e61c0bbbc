import { tokTypes as tt } from 'acorn';
import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import { wordAt } from '../../parser/plugins/source-text.ts';
import { isUsersFile, memberParser } from '../shared/private/member-parser.ts';

/** `::x` is read as the token `#x`, which needs no dot before it. */
const extend: ParserPlugin['extend'] = (Base) =>
  class extends memberParser(Base, 'double-colon') {
    /** How many brackets are open at the field whose initializer is being read. */
    private fieldDepth = -1;

    override getTokenFromCode(code: number): void {
      if (!this.input.startsWith('::', this.pos)) return super.getTokenFromCode(code);
      const { pos: start } = this;
      this.pos += 2;
      if (!/^[\p{ID_Start}$_\\]/u.test(wordAt(this.input, this.pos) || this.input.charAt(this.pos)))
        this.refuseInDesign({ start, end: this.pos }, "'::' must be followed at once by a name");
      this.finishToken(tt.privateId, this.readWord1());
    }

    private atDoubleColon(): boolean {
      return this.type === tt.privateId && this.input[this.start] === ':';
    }

    override parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition {
      const outer = this.fieldDepth;
      this.fieldDepth = this.context.length;
      super.parseClassField(field);
      this.fieldDepth = outer;
      return field;
    }

    override parsePrivateIdent(): ast.PrivateIdentifier {
      if (this.atDoubleColon() && this.previousTokenIs('.')) this.refuseInDesign(this, "no '.' stands before '::'");
      return super.parsePrivateIdent();
    }

    override parseSubscript(base: ast.Expression, start: number, ...rest: unknown[]): ast.Expression {
      // After a field with no semicolon, a `::` that begins a line declares the next element.
      const isAccess = this.atDoubleColon() && !(this.context.length === this.fieldDepth && this.canInsertSemicolon());
      const node = isAccess ? this.parseAccess(base, start) : super.parseSubscript(base, start, ...rest);
      const isOurs =
        node.type === 'MemberExpression' &&
        node.property.type === 'PrivateIdentifier' &&
        this.input[node.property.start] === ':';
      return isOurs ? this.claimMember(node, '::') : node;
    }

    private parseAccess(object: ast.Expression, start: number): ast.MemberExpression {
      if ((object as ast.AnyNode).type === 'Super') this.refuseInDesign(this, "'super' has no private members");
      const node = this.startNodeAt<ast.MemberExpression>(start);
      Object.assign(node, { object, property: this.parsePrivateIdent(), computed: false, optional: false });
      return this.finishNode(node, 'MemberExpression');
    }
  };

export default { extend, appliesTo: isUsersFile } satisfies ParserPlugin;
