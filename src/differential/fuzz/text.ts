/** A campaign as text. */

import { harmless } from '../../report/excerpt.ts';
import { escapeControls } from '../../report/trace/terminal.ts';
import { counted, differenceLines, engineTitle, tableLines, type TextStyle } from '../diff/index.ts';
import type { Campaign, Finding } from './report.ts';

export function findingText({ engine, findings }: Campaign, finding: Finding, style: TextStyle): string {
  const { cause, run, program, reference: expected, observation: actual, difference, file } = finding;
  const heading = `Finding ${findings.indexOf(finding) + 1}, from program ${run}: ${engineTitle(engine)} ${escapeControls(cause)}`;
  const source = harmless(program).trimEnd().split('\n');
  const lines = [
    ...source.map((line, index) => `${style.paint.faint(`${String(index + 1).padStart(3)} |`)} ${line}`),
    '',
    ...differenceLines({ engine: engine.name, difference, expected, actual }, style),
    ...(file === undefined ? [] : [`Saved as ${escapeControls(file)}`]),
  ];
  return `${style.paint.operation(heading)}\n${lines.map((line) => line && `  ${line}`).join('\n')}\n\n`;
}

/** @param runs How many were asked for. */
export function campaignText(
  { engine, programs, tally, seconds, findings }: Campaign,
  seed: number,
  runs: number,
): string {
  const kinds = programs === 'both' ? 'plain and decorated' : programs;
  const parts: [number, string][] = [
    [tally.known, 'differ only by known divergences'],
    [tally.accepted ?? 0, 'accepted by the baseline'],
    [tally.unsupported, 'unsupported'],
    [tally.unknown, 'too slow for the reference'],
  ];
  const counts = [[tally.same, 'agree'], ...parts.filter(([count]) => count > 0), [tally.unexplained, 'unexplained']];
  const lines = [
    `${engineTitle(engine)}: ${counted(tally.runs, `${kinds} program`)} from seed ${seed}, ${Math.round(tally.runs / seconds)} a second`,
    `  ${counts.map(([count, what]) => `${count.toLocaleString('en')} ${what}`).join(', ')}`,
  ];
  if (findings.length > 0) {
    const rows = findings.map(({ count, cause }, index) => [
      `  Finding ${index + 1}`,
      counted(count, 'program'),
      escapeControls(cause),
    ]);
    lines.push(...tableLines(rows));
  }
  if (tally.runs < runs)
    lines.push(`  Stopped at ${counted(findings.length, 'finding')}. --max-findings sets that limit.`);
  return `${lines.join('\n')}\n`;
}
