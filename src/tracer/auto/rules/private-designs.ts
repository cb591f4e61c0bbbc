/** The operations of a design of private state. Each is told by its name, and by the note of the step that settled it. */

import { isOfPrivateDesign, NO_MARKER, tracedAlgorithms } from '../../../trace/index.ts';
import { markerAt } from '../../origins.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';

export function privateDesignRules(narrator: Narrator): Rules {
  const tell = (frame: Frame): void => {
    const { op, marker, result } = frame;
    if (marker === NO_MARKER) return;
    const [, { note }] = markerAt(marker);
    const outcome = (): string => (result === undefined ? '' : ` → ${narrator.preview.show(result)}`);
    const kind = /Set$/.test(op) ? 'store' : 'read';
    narrator.say(frame, { kind, span: frame.position, marker, text: () => `${op}${outcome()}: ${note}` });
  };
  const rule: Rule = { exit: tell };
  return Object.fromEntries(tracedAlgorithms.filter(isOfPrivateDesign).map(({ clause }) => [clause, rule]));
}
