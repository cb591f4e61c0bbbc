/** A watch sets one value of a setting against the standard. Here any two values are set against each other. */

import { type Semantics, STANDARD_SEMANTICS } from '../spec/index.ts';
import type { Pair, Side } from './comparison.ts';
import type { Finding, Watch } from './watch.ts';

/** What the watches of one setting find at a step. The `standard` of each finding is what the first run does. */
export function contrast(
  setting: keyof Semantics,
  watches: readonly Watch[],
  variables: unknown,
  sides: Pair<Semantics>,
  running: Side,
): Finding[] {
  const isStandard = (side: Side): boolean => sides[side][setting] === STANDARD_SEMANTICS[setting];
  const findingsOf = (side: Side): Finding[] =>
    watches
      .filter(({ value }) => !isStandard(side) && (value ?? sides[side][setting]) === sides[side][setting])
      .flatMap(
        (watch) => watch.inspect(variables as never, sides[side], side === running ? 'alternative' : 'standard') ?? [],
      );
  const [ofBase, ofAlternative] = [findingsOf('standard'), findingsOf('alternative')];
  const counterpart = (finding: Finding, others: Finding[]): Finding | undefined =>
    others.find(({ span }) => span === finding.span);
  // A switch that finds nothing does what the standard does. A dialect may only have looked at another step.
  const otherwise = (side: Side, { standard }: Finding): string =>
    setting === 'decorators' && !isStandard(side) ? `does what the ${sides[side][setting]} dialect does` : standard;
  return [
    ...ofAlternative.map((each) => ({
      ...each,
      standard: counterpart(each, ofBase)?.alternative ?? otherwise('standard', each),
    })),
    ...ofBase
      .filter((each) => counterpart(each, ofAlternative) === undefined)
      .map((each) => ({ ...each, standard: each.alternative, alternative: otherwise('alternative', each) })),
  ].filter(({ standard, alternative }) => standard !== alternative);
}
