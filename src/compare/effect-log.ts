import { runningPosition, tracePlaceOf } from '../tracer/places.ts';
import type { Effect, Pair, Side, StepCitation } from './comparison.ts';
import type { Finding } from './watch.ts';

/** The effects that both runs meet, one entry for each place and kind. */
export class EffectLog {
  private readonly effects = new Map<string, Effect & { counts: Record<Side, number> }>();

  add(side: Side, settings: Pair<string>, at: StepCitation, finding: Finding): void {
    const { standard: baseSetting, alternative: setting } = settings;
    const { kind, span = runningPosition(), standard, alternative } = finding;
    const key = `${setting} ${kind} ${span?.start}-${span?.end} ${span?.file.name}`;
    let effect = this.effects.get(key);
    if (effect === undefined) {
      const place = span === undefined ? { loc: null, source: '' } : tracePlaceOf(span);
      effect = {
        setting,
        baseSetting,
        kind,
        ...place,
        at,
        standard,
        alternative,
        counts: { standard: 0, alternative: 0 },
      };
      this.effects.set(key, effect);
    }
    effect.counts[side]++;
  }

  first(): Effect | null {
    return this.effects.values().next().value ?? null;
  }

  /** Files stand in the order in which they were first met. */
  inSourceOrder(): Effect[] {
    const effects = [...this.effects.values()];
    const files = [...new Set(effects.map(({ loc }) => loc?.file))];
    return effects.sort(
      ({ loc: first }, { loc: second }) =>
        files.indexOf(first?.file) - files.indexOf(second?.file) ||
        (first && second ? first.line - second.line || first.column - second.column : 0),
    );
  }
}
