import { escapeControls } from '../../report/trace/terminal.ts';
import { counted, differenceLines, engineTitle, type TextStyle } from '../diff/index.ts';
import type { EngineSummary } from './suite.ts';

const MAX_LISTED = 5;

export function suiteText({ engine, total, skippedByReason, groups }: EngineSummary, style: TextStyle): string {
  const sections = groups.map(({ cause, tests, example }) => {
    const { test, mode, reference: expected, observation: actual, difference } = example;
    const more = tests.length > MAX_LISTED ? [`and ${tests.length - MAX_LISTED} more, which --json lists`] : [];
    const lines = [
      ...[...tests.slice(0, MAX_LISTED), ...more, `In ${test}, ${mode}:`].map(escapeControls),
      ...differenceLines({ engine: engine.name, difference, expected, actual }, style).map((line) => `  ${line}`),
    ];
    const heading = escapeControls(`${counted(tests.length, 'test')}: ${engine.name} ${cause}`);
    return `${style.paint.operation(heading)}\n${lines.map((line) => `  ${line}\n`).join('')}\n`;
  });
  const skips = Object.entries(skippedByReason).map(
    ([reason, count]) => `${count} skipped: ${escapeControls(reason)}\n`,
  );
  const accepted = total.accepted > 0 ? `, ${total.accepted} accepted` : '';
  const counts = `${total.passed} passed, ${total.failed} failed${accepted}, ${total.skipped} skipped`;
  return `${sections.join('')}${skips.sort().join('')}${engineTitle(engine)}: ${counts}\n`;
}
