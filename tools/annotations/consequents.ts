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
export function statementsOf({ place }: Marker, next: Marker | undefined): TypeScript.Statement[] {
  if (typeof place === 'number') return [];
  const siblings = 'statements' in place.parent ? (place.parent.statements as TypeScript.Statement[]) : [place];
  return siblings.filter((each) => each.pos >= place.pos && (next === undefined || each.getStart() < next.offset));
}

/** What decides an If: an `if` statement, or a guard. */
export type Test = TypeScript.IfStatement | TypeScript.ExpressionStatement;

const isGuard = (statement: TypeScript.Statement): statement is TypeScript.ExpressionStatement =>
  ts.isExpressionStatement(statement) && GUARD.test(calleeName(statement.expression) ?? '');

/** The test of a step that is an If, with or without substeps. A step with several tests has no single outcome. */
export function testOf(marker: Marker, next: Marker | undefined): Test | undefined {
  const tests = statementsOf(marker, next).filter((each): each is Test =>
    ts.isIfStatement(each)
      ? !OWN_CONDITION.test(each.expression.getText().replace('suspendable && ', ''))
      : isGuard(each),
  );
  return tests.length === 1 ? tests[0] : undefined;
}

/** `next` is the marker that follows in the source. */
export function consequentOf(marker: Marker, next: Marker | undefined): Consequent | undefined {
  if (marker.through !== undefined || next?.step.startsWith(`${marker.step}.`)) return undefined;
  for (const statement of statementsOf(marker, next)) {
    if (ts.isIfStatement(statement) && !OWN_CONDITION.test(statement.expression.getText())) {
      const isMarked = next !== undefined && next.offset < statement.thenStatement.end;
      return isMarked ? undefined : { statement: statement.thenStatement, isGuard: false };
    }
    if (isGuard(statement)) return { statement, isGuard: true };
  }
  return undefined;
}
