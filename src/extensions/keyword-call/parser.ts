import { tokTypes as tt } from 'acorn';
import type * as ast from '../../parser/ast.ts';
import type { ParserPlugin } from '../../parser/index.ts';
import type { ForInit, PendingErrors } from '../../parser/plugins/acorn-internals.ts';
import { keywordParser } from '../shared/private/keyword-parser.ts';
import { isUsersFile } from '../shared/private/member-parser.ts';

const extend: ParserPlugin['extend'] = (Base) =>
  class extends keywordParser(Base, 'keyword-call') {
    /** Each `private` and `private(o)` that has not yet been found in a place where it may stand. */
    private readonly records = new Set<ast.AnyNode>();

    override parseExprAtom(errors?: PendingErrors, forInit?: ForInit, forNew?: boolean): ast.Expression {
      if (!this.isContextual('private') || this.privateNameStack.length === 0)
        return super.parseExprAtom(errors, forInit, forNew);
      const self = this.startNode<ast.ThisExpression>();
      this.next();
      this.finishNode(self, 'ThisExpression');
      const holder = this.type === tt.parenL ? this.parseParenExpression() : self;
      const record = this.operatorNode('private', holder, { start: self.start, end: this.lastTokEnd });
      this.records.add(record);
      return record;
    }

    override parseSubscript(base: ast.Expression, start: number, ...rest: unknown[]): ast.Expression {
      const isPrivate = (this.type === tt.dot || this.type === tt.bracketL) && this.records.delete(base);
      const node = super.parseSubscript(base, start, ...rest) as ast.MemberExpression;
      if (!isPrivate) return node;
      if (node.property.type === 'PrivateIdentifier')
        this.refuseInDesign(node.property, "a plain name follows 'private.'");
      node.object = (base as ast.UnaryExpression).argument;
      return this.claimMember(node, '.');
    }

    /** Whether the source is a private record, which an object pattern may have. */
    private takeAsSource(pattern: ast.AnyNode, source: ast.AnyNode | null | undefined): boolean {
      if (pattern.type !== 'ObjectPattern' || !source || !this.records.delete(source)) return false;
      const rest = pattern.properties.find(({ type }) => type === 'RestElement');
      if (rest !== undefined)
        this.refuseInDesign(rest, "private members cannot be listed, so '...' cannot collect them");
      return true;
    }

    override parseVar(node: ast.Node, ...rest: unknown[]): ast.VariableDeclaration {
      const declaration = super.parseVar(node, ...rest);
      for (const { id, init } of declaration.declarations) this.takeAsSource(id, init);
      return declaration;
    }

    override parseMaybeDefault(...rest: unknown[]): ast.Pattern {
      const node = super.parseMaybeDefault(...rest);
      if (node.type === 'AssignmentPattern') this.takeAsSource(node.left, node.right);
      return node;
    }

    override toAssignable(node: ast.AnyNode, isBinding: boolean, errors?: PendingErrors): ast.AnyNode {
      if (node?.type === 'AssignmentExpression') this.takeAsSource(node.left, node.right);
      return super.toAssignable(node, isBinding, errors);
    }

    /** An assignment's value is its source, so it must be a statement, and its completion value is dropped. */
    override parseExpressionStatement(node: ast.Node, expression: ast.Expression): ast.ExpressionStatement {
      if (expression.type !== 'AssignmentExpression' || !this.takeAsSource(expression.left, expression.right))
        return super.parseExpressionStatement(node, expression);
      const dropped = this.startNodeAt<ast.UnaryExpression>(expression.start);
      Object.assign(dropped, { operator: 'void', prefix: true, argument: expression });
      return super.parseExpressionStatement(node, this.finishNode(dropped, 'UnaryExpression'));
    }

    override exitClassBody(): void {
      const [stray] = this.privateNameStack.length === 1 ? this.records : [];
      if (stray !== undefined) {
        this.refuseInDesign(
          stray,
          "'private' and 'private(o)' stand only before '.' or '[', or as the source of an object pattern whose value is not used",
        );
      }
      super.exitClassBody();
    }
  };

export default { extend, appliesTo: isUsersFile } satisfies ParserPlugin;
