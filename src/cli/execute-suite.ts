/** `spec-eval test262` on other engines. */

import { runSuiteOn } from '../differential/suite/suite.ts';
import { suiteText } from '../differential/suite/text.ts';
import { paletteFor } from '../report/trace/terminal.ts';
import { selectTests } from '../test262/run-suite.ts';
import { baselineOf } from './baseline.ts';
import { outputOf, printResult, wantsColors } from './destinations.ts';
import { asCommandError, engineChoiceOf } from './engines.ts';
import type { Test262Arguments } from './execute-test262.ts';
import { CommandError, EXIT } from './exit-status.ts';
import { StatusLine } from './status-line.ts';
import { wordingOf } from './wording.ts';

export async function executeSuite(argv: Test262Arguments): Promise<void> {
  const { dir: checkout, json, workers, timeout: timeoutSeconds } = argv;
  const misplaced = (['expected-failures', 'traced', 'coverage'] as const).find((flag) => argv[flag]);
  if (misplaced !== undefined) throw new CommandError(`--${misplaced} is for the reference, not for another engine.`);
  const { tests, harness } = selectTests({ ...argv, checkout, timeoutSeconds });
  const [baseline, jsonFile, status] = [baselineOf(argv, json), outputOf('--json', json), new StatusLine()];
  const report = await runSuiteOn(tests, {
    ...engineChoiceOf({ ...argv, format: 'text' }),
    harness,
    workers,
    baseline,
    onProgress: (done, failed) => status.show(`${done}/${tests.length} files, ${failed} failed`),
  })
    .catch(asCommandError)
    .finally(() => status.hide());
  if (json !== undefined)
    await printResult(`${JSON.stringify({ ...report, baseline: baseline?.report }, undefined, 2)}\n`, jsonFile);
  const wording = await wordingOf(argv, () => true);
  const style = { paint: paletteFor(wantsColors(json === '-' ? 'stderr' : 'stdout')), wording };
  const text = report.engines.map((summary) => suiteText(summary, style)).join('\n');
  if (json === '-') process.stderr.write(text);
  else await printResult(text);
  const idle = report.engines.find(({ total }) => tests.length > 0 && total.skipped === tests.length);
  if (idle !== undefined)
    throw new CommandError(`every test was skipped on ${idle.engine.name}, so nothing was checked.`);
  baseline?.conclude();
  const hasFailed = baseline?.hasNews ?? report.engines.some(({ total }) => total.failed > 0);
  process.exitCode = hasFailed ? EXIT.failure : EXIT.fine;
}
