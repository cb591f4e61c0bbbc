import { tokTypes as tt } from 'acorn';
import type * as ast from '../ast.ts';
import {
  Binding,
  type ExportedNames,
  type ForInit,
  type PendingErrors,
  Scope,
  type ScopeRecord,
  type StatementContext,
} from './acorn-internals.ts';
import { RegExpLiteralParser } from './regexp-literals.ts';

const LOGICAL_ASSIGNMENTS: unknown[] = ['&&=', '||=', '??='];

/** Mends the places where acorn's grammar or early errors differ from ECMA-262 with Annex B. */
export class ConformingParser extends RegExpLiteralParser {
  /** acorn passes `errors` for a whole target only, never for a part of a pattern, which cannot be a call. */
  override toAssignable(node: ast.AnyNode, isBinding: boolean, errors?: PendingErrors): ast.AnyNode {
    return errors && this.isWebCompatTarget(node) ? node : super.toAssignable(node, isBinding, errors);
  }

  /** @covers sec-static-semantics-assignmenttargettype */
  override checkLValSimple(target: ast.AnyNode, binding: number = Binding.NONE, clashes?: unknown): void {
    const isLogical = this.type === tt.assign && LOGICAL_ASSIGNMENTS.includes(this.value);
    if (binding === Binding.NONE && !isLogical && this.isWebCompatTarget(target)) return;
    if (binding === Binding.LEXICAL && this.isSloppyFunctionNamedLet(target)) {
      return this.declareName('let', binding, target.start);
    }
    super.checkLValSimple(target, binding, clashes);
  }

  /** Only variable declarations are barred from the name: a generator or async function in a block may have it. */
  private isSloppyFunctionNamedLet(name: ast.AnyNode): boolean {
    return !this.strict && name.type === 'Identifier' && name.name === 'let' && this.type === tt.parenL;
  }

  /** Sloppy code may assign to a call, which throws only when it runs. */
  private isWebCompatTarget(node: ast.AnyNode): boolean {
    return !this.strict && node.type === 'CallExpression' && node.callee.type !== 'Super';
  }

  /** A labelled function declares its name like any other. One that is the body of an `if` gets the block it implies. */
  override parseStatement(
    context: StatementContext,
    topLevel?: boolean,
    exported?: ExportedNames,
  ): ast.StatementListItem {
    if (this.startsImportExpression()) return this.parseExpressionStatement(this.startNode(), this.parseExpression());
    const statement = super.parseStatement(context, topLevel, exported);
    if (context === 'label' && statement.type === 'FunctionDeclaration') {
      this.checkLValSimple(statement.id, Binding.FUNCTION);
    }
    if (context === 'if' && statement.type === 'FunctionDeclaration') {
      const block = this.startNodeAt<ast.BlockStatement>(statement.start);
      block.body = [statement];
      return this.finishNode(block, 'BlockStatement');
    }
    return statement;
  }

  /** The functions at the top of a static block are var-scoped, like those at the top of a function. */
  override treatFunctionsAsVarInScope(scope: ScopeRecord): boolean {
    return (scope.flags & Scope.STATIC_BLOCK) !== 0 || super.treatFunctionsAsVarInScope(scope);
  }

  /** @covers sec-static-semantics-containsarguments */
  override checkUnreserved(identifier: ast.Identifier): void {
    if (identifier.name === 'arguments' && this.forbidsArguments() && !this.isLabel(identifier)) {
      this.refuse(identifier, "'arguments' cannot be used in a field initializer or a static block");
    }
    super.checkUnreserved(identifier);
  }

  /** Arrow functions inherit the ban. */
  protected forbidsArguments(): boolean {
    return (this.currentThisScope().flags & (Scope.STATIC_BLOCK | Scope.FIELD_INITIALIZER)) !== 0;
  }

  private isLabel(identifier: ast.Identifier): boolean {
    return identifier.start === this.statementStart && this.type === tt.colon;
  }

  /**
   * An initializer is a function of its own, so an identifier `await` in it is not in the parameters around the class.
   * The grammar hands it the Yield and Await parameters of the class, but no `yield` or `await` could be evaluated
   * there; like the engines, we parse it with both off.
   */
  override parseClassField(field: ast.PropertyDefinition): ast.PropertyDefinition {
    const { awaitIdentPos } = this;
    super.parseClassField(field);
    this.awaitIdentPos = awaitIdentPos;
    return field;
  }

  /** At an arrow function acorn forgets the errors of the elements before it, as in `[{ a = 1 }, () => {}]`. */
  override parseExprSubscripts(errors: PendingErrors, forInit: ForInit): ast.Expression {
    if (!errors) return super.parseExprSubscripts(errors, forInit);
    const { shorthandAssign, doubleProto } = errors;
    const expression = super.parseExprSubscripts(errors, forInit);
    if (shorthandAssign >= 0) errors.shorthandAssign = shorthandAssign;
    if (doubleProto >= 0) errors.doubleProto = doubleProto;
    return expression;
  }

  /**
   * acorn rounds a long binary, octal or hexadecimal literal after every digit. Its value is rounded once.
   *
   * @covers sec-static-semantics-mv
   * @covers sec-numericvalue
   */
  override parseLiteral(value: unknown): ast.Literal {
    if (typeof value !== 'number' || value <= Number.MAX_SAFE_INTEGER) return super.parseLiteral(value);
    const digits = this.input.slice(this.start, this.end).replaceAll('_', '');
    return super.parseLiteral(/^0[box]/i.test(digits) ? Number(BigInt(digits)) : value);
  }

  /** Parentheses leave no node, but `(x)` is no IdentifierRef. */
  override parseParenAndDistinguishExpression(canBeArrow: boolean, forInit: ForInit): ast.Expression {
    const expression = super.parseParenAndDistinguishExpression(canBeArrow, forInit);
    if (expression.type === 'Identifier') expression.parenthesized = true;
    return expression;
  }
}
