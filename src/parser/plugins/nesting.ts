import type * as ast from '../ast.ts';
import { NestingLimitError } from '../parse-error.ts';
import type { ExportedNames, ForInit, PendingErrors, StatementContext } from './acorn-internals.ts';
import { ScopeParser } from './scopes.ts';

/** How deeply statements, brackets, functions and classes may lie inside one another. */
export const MAX_NESTING = 10_000;

/** Refuses source that is nested too deeply, before its scopes make parsing slow. */
export class NestingParser extends ScopeParser {
  private nesting = 0;

  refuseNesting(reason: string): never {
    const span = { file: this.file, start: this.start, end: this.end };
    throw new NestingLimitError(`The source is nested too deeply: ${reason}`, span);
  }

  override parseStatement(context: StatementContext, topLevel?: boolean, names?: ExportedNames): ast.StatementListItem {
    this.descend();
    return this.ascend(super.parseStatement(context, topLevel, names));
  }

  override parseExprAtom(errors?: PendingErrors, forInit?: ForInit, forNew?: boolean): ast.Expression {
    this.descend();
    return this.ascend(super.parseExprAtom(errors, forInit, forNew));
  }

  override parseBindingAtom(): ast.Pattern {
    this.descend();
    return this.ascend(super.parseBindingAtom());
  }

  private descend(): void {
    if (++this.nesting > MAX_NESTING) this.refuseNesting(`the limit is ${MAX_NESTING} levels`);
  }

  private ascend<Parsed>(node: Parsed): Parsed {
    this.nesting--;
    return node;
  }
}
