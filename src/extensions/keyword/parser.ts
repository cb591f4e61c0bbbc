import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import { keywordParser } from '../shared/private/keyword-parser.ts';
import { isUsersFile, tableNameOf } from '../shared/private/member-parser.ts';

/** An access in a class's body is the design's if its name is, or may turn out to be, one that the class declares. */
const extend: ParserPlugin['extend'] = (Base) =>
  class extends keywordParser(Base, 'keyword') {
    /** For each open class body, the accesses in it that are as yet ordinary. */
    private readonly accesses: Set<ast.MemberExpression>[] = [];

    override enterClassBody(): Record<string, string> {
      this.accesses.push(new Set());
      return super.enterClassBody();
    }

    override parseSubscript(base: ast.Expression, start: number, ...rest: unknown[]): ast.Expression {
      const node = super.parseSubscript(base, start, ...rest);
      return node !== base && node.type === 'MemberExpression' ? this.note(node) : node;
    }

    protected override parseDecoratorMember(object: ast.Expression): ast.MemberExpression {
      return this.note(super.parseDecoratorMember(object));
    }

    private note(node: ast.MemberExpression): ast.MemberExpression {
      if (node.object.type !== 'Super' && node.property.type !== 'PrivateIdentifier') this.accesses.at(-1)?.add(node);
      return node;
    }

    /** `delete` is about properties alone. */
    protected override checkDeleted(node: ast.MemberExpression): void {
      this.accesses.at(-1)?.delete(node);
    }

    override exitClassBody(): void {
      const names = Object.keys(this.privateNameStack.at(-1)?.declared ?? {});
      const hasMembers = names.some((name) => name.startsWith(tableNameOf('')));
      for (const node of this.accesses.pop() ?? []) {
        const mayBePrivate = node.computed
          ? hasMembers
          : names.includes(tableNameOf((node.property as ast.Identifier).name));
        if (mayBePrivate) this.claimMember(node, '.');
        else this.accesses.at(-1)?.add(node);
      }
      super.exitClassBody();
    }
  };

export default { extend, appliesTo: isUsersFile } satisfies ParserPlugin;
