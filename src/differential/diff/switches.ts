/** Looks for the semantics under which the reference does as an engine did. */

import type { Program } from '../../host/outcome.ts';
import { DIALECTS, resolveSemantics } from '../../extensions/settings.ts';
import { type Semantics, SWITCH_NAMES, SWITCHES } from '../../spec/semantics.ts';
import { type Engine, firstDifference, type Observation } from '../engines/index.ts';

export interface SwitchExplanation {
  /** Each as `k=v`. The first is the one that accounts for the first difference. */
  readonly settings: readonly string[];
  /** Whether the reference then agrees in everything, rather than just for longer. */
  readonly isComplete: boolean;
}

export interface Disagreement {
  readonly program: Program;
  readonly semantics: Semantics;
  readonly actual: Observation;
  /** How many lines agree. */
  readonly index: number;
  /** Whether the engine might be following another dialect of decorators. */
  readonly triesDialects: boolean;
}

/** Takes the switch that makes the two agree for longest, and goes on from there while another one helps. */
export async function explainBySwitches(
  reference: Engine,
  disagreement: Disagreement,
): Promise<SwitchExplanation | undefined> {
  const { program, actual } = disagreement;
  const agreement = async (semantics: Semantics): Promise<number> =>
    firstDifference(await reference.run(program, semantics), actual)?.index ?? Infinity;
  let { semantics, index } = disagreement;
  const settings: string[] = [];
  while (index < Infinity) {
    const trials = SWITCH_NAMES.filter((name) => semantics[name] === disagreement.semantics[name]).flatMap((name) =>
      SWITCHES[name]
        .filter((value) => value !== semantics[name])
        .map((value) => ({ setting: `${name}=${value}`, semantics: { ...semantics, [name]: value } })),
    );
    const reaches = await Promise.all(trials.map((trial) => agreement(trial.semantics)));
    const furthest = Math.max(...reaches);
    if (furthest <= index) break;
    const best = trials[reaches.indexOf(furthest)];
    settings.push(best.setting);
    [semantics, index] = [best.semantics, furthest];
  }
  if (index < Infinity && disagreement.triesDialects && program.text.includes('@')) {
    // Another dialect changes too much for agreement on a few more lines to mean anything.
    for (const decorators of DIALECTS.filter((dialect) => dialect !== semantics.decorators)) {
      const isSame =
        actual.ending.kind === 'completed' && (await agreement(resolveSemantics({ decorators }))) === Infinity;
      if (isSame) return { settings: [`decorators=${decorators}`], isComplete: true };
    }
  }
  return settings.length === 0 ? undefined : { settings, isComplete: index === Infinity };
}
