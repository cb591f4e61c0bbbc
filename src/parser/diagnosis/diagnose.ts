/** Gives a syntax error its rule, and a message in the user's terms. Where the rule is in doubt, none is cited. */
import { ParseError } from '../parse-error.ts';
import type { GoalParser } from '../plugins/goals.ts';
import { constructErrors } from './constructs.ts';
import { declarationErrors } from './declarations.ts';
import { type Diagnoser, type Diagnosis, type Failure, recordFailure } from './failure.ts';
import { reservedWordErrors } from './reserved-words.ts';
import { targetErrors } from './targets.ts';
import { tokenErrors } from './tokens.ts';
import { unexpectedTokenErrors } from './unexpected.ts';

/** Made at the first error. */
let diagnosers: readonly Diagnoser[] | undefined;

function diagnosisOf(failure: Failure): Diagnosis {
  diagnosers ??= [
    tokenErrors,
    unexpectedTokenErrors,
    reservedWordErrors,
    declarationErrors,
    targetErrors,
    constructErrors,
  ].flatMap((list) => list());
  for (const [pattern, diagnoser] of diagnosers) {
    const match = pattern.exec(failure.error.message);
    const diagnosis = match && diagnoser(failure, ...match.slice(1));
    if (diagnosis) return diagnosis;
  }
  return {};
}

/** `parse` has just thrown the error, and is run again with a parser like the one that it had. */
export function diagnose(error: ParseError, parser: GoalParser, parse: (parser: GoalParser) => unknown): ParseError {
  const failure = recordFailure(parser, parse);
  if (failure === undefined) return error;
  const { message = error.message, rule, range } = diagnosisOf(failure);
  return new ParseError(message, { ...error.span, ...range }, rule);
}
