import { tokTypes as tt } from 'acorn';
import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import { keywordParser } from '../shared/private/keyword-parser.ts';
import { isUsersFile } from '../shared/private/member-parser.ts';

const extend: ParserPlugin['extend'] = (Base) =>
  class extends keywordParser(Base, 'keyword-sigil') {
    override readToken_numberSign(): void {
      if (this.readOperator('#.', tt.dot) || this.readOperator('#[', tt.bracketL)) return;
      const range = { start: this.pos, end: this.pos + 1 };
      if (!/^[\p{ID_Start}$_\\]/u.test(this.input.slice(range.end, range.end + 2)))
        this.refuseInDesign(range, "'#' stands only before '.' or '[', so that no private record escapes");
      super.readToken_numberSign();
    }

    override parseSubscript(base: ast.Expression, start: number, ...rest: unknown[]): ast.Expression {
      const isPrivate = this.currentOperator() !== undefined;
      const node = super.parseSubscript(base, start, ...rest) as ast.MemberExpression;
      if (!isPrivate) return node;
      if (node.property.type === 'PrivateIdentifier') this.refuseInDesign(node.property, "a plain name follows '#.'");
      return this.claimMember(node, '#');
    }
  };

export default { extend, appliesTo: isUsersFile } satisfies ParserPlugin;
