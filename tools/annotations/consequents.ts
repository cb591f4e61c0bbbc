/** Finds the code of a one-line If, such as "If x is null, throw", whose consequent has no step number of its own. */
import type TypeScript from 'typescript';
import type { Marker } from './markers.ts';
import { calleeName, ts } from './syntax.ts';

export interface Consequent {
  readonly statement: TypeScript.Statement;
  /** A guard is a call such as `requireObject(x)`, which is taken when it throws. Any other is taken when it runs. */
  readonly isGuard: boolean;
}

/** A condition that is ours, not the specification's: a fast path, a switch or a limit. */
const OWN_CONDITION = /\b(fastPaths|suspendable|semantics|hasStandard\w+|MAX_[A-Z]+_LENGTH)\b/;
const GUARD = /^require(Object|Callable|Constructor)$/;

/** The statements from the marker to the next one. */
function statementsOf({ place }: Marker, next: Marker | undefined): TypeScript.Statement[] {
  if (typeof place === 'number') return [];
  const siblings = 'statements' in place.parent ? (place.parent.statements as TypeScript.Statement[]) : [place];
  return siblings.filter((each) => each.pos >= place.pos && (next === undefined || each.getStart() < next.offset));
}

/** `next` is the marker that follows in the source. */
export function consequentOf(marker: Marker, next: Marker | undefined): Consequent | undefined {
  if (marker.through !== undefined || next?.step.startsWith(`${marker.step}.`)) return undefined;
  for (const statement of statementsOf(marker, next)) {
    if (ts.isIfStatement(statement) && !OWN_CONDITION.test(statement.expression.getText())) {
      const isMarked = next !== undefined && next.offset < statement.thenStatement.end;
      return isMarked ? undefined : { statement: statement.thenStatement, isGuard: false };
    }
    if (ts.isExpressionStatement(statement) && GUARD.test(calleeName(statement.expression) ?? '')) {
      return { statement, isGuard: true };
    }
  }
  return undefined;
}
