import { LookaheadParser } from './lookahead.ts';

/** Up to this length, a search is quicker than keeping an index. */
const SHORT_LIST = 32;

/** A list to which names are only appended, and in which a search takes constant time. */
class NameList extends Array<string> {
  private readonly firstIndices = new Map<string, number>();
  private indexedCount = 0;

  override indexOf(name: string): number {
    for (; this.indexedCount < this.length; this.indexedCount++) {
      const each = this[this.indexedCount];
      if (!this.firstIndices.has(each)) this.firstIndices.set(each, this.indexedCount);
    }
    return this.firstIndices.get(name) ?? -1;
  }
}

function indexedIfLong(names: string[]): string[] {
  return names.length > SHORT_LIST && !(names instanceof NameList) ? NameList.from(names) : names;
}

/** acorn searches a scope's names at each declaration, which would make a long scope take quadratic time. */
export class ScopeParser extends LookaheadParser {
  override declareName(name: string, binding: number, position: number): void {
    const scope = this.currentScope();
    scope.lexical = indexedIfLong(scope.lexical);
    scope.functions = indexedIfLong(scope.functions);
    scope.var = indexedIfLong(scope.var);
    super.declareName(name, binding, position);
  }

  /** A `var` in a block is listed in the scopes around it too. */
  override exitScope(): void {
    super.exitScope();
    const scope = this.currentScope();
    scope.var = indexedIfLong(scope.var);
  }
}
