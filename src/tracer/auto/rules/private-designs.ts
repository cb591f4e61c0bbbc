/** The operations of a design of private state. Each is told by its value, and by the note of the step that settled it. */

import { isOfPrivateDesign, NO_MARKER, tracedAlgorithms } from '../../../trace/index.ts';
import { markerAt } from '../../origins.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';

export function privateDesignRules(narrator: Narrator): Rules {
  const tell = (frame: Frame): void => {
    const { op, marker, args } = frame;
    if (marker === NO_MARKER) return;
    const [, { note }] = markerAt(marker);
    // An operation that writes takes the value last.
    const isStore = op.endsWith('Set');
    const shown = (): string => narrator.preview.show(isStore ? args.at(-1) : frame.result);
    const text = (): string => `${isStore ? 'stores' : '→'} ${shown()}: ${note}`;
    narrator.say(frame, { kind: isStore ? 'store' : 'read', span: frame.position, marker, text });
  };
  const rule: Rule = { exit: tell };
  return Object.fromEntries(tracedAlgorithms.filter(isOfPrivateDesign).map(({ clause }) => [clause, rule]));
}
