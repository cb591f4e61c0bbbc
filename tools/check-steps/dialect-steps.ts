/** A dialect's steps are in no document, so they are held against each other. */
import type { Marker } from '../annotations/markers.ts';
import type { Report, Tag } from '../annotations/tags.ts';

const DIALECTS_FOLDER = 'src/extensions/';

export function checkDialectSteps(
  path: string,
  tags: readonly Tag[],
  markers: readonly Marker[],
  report: Report,
): void {
  for (const { doc, offset } of tags) {
    if (doc === 'dialect' && !path.startsWith(DIALECTS_FOLDER))
      report(offset, `@dialect belongs in ${DIALECTS_FOLDER}`);
    if (doc !== 'dialect' && path.startsWith(DIALECTS_FOLDER)) {
      report(offset, 'a dialect cites no clause: call the standard algorithm, or use @dialect');
    }
  }
  if (tags[0].doc !== 'dialect') return;
  let expected = ['1'];
  for (const { step, note, offset } of markers) {
    if (!expected.includes(step)) report(offset, `step ${step} is out of order: expected ${expected.join(' or ')}`);
    if (note === '') report(offset, `step ${step} needs a note: no document says what a dialect's step does`);
    expected = successorsOf(step);
  }
}

/** Its first substep, and the next step at its own level and at each one above. Letters and numbers alternate. */
function successorsOf(step: string): string[] {
  const labels = step.split('.');
  const next = (label: string): string =>
    /\d/.test(label) ? String(Number(label) + 1) : String.fromCharCode(label.charCodeAt(0) + 1);
  const siblings = labels.map((label, level) => [...labels.slice(0, level), next(label)].join('.'));
  return [`${step}.${labels.length % 2 === 1 ? 'a' : '1'}`, ...siblings.reverse()];
}
