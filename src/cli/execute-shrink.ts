/** From the command line of `spec-eval shrink` to an exit status. */

import { counted, DIFF_VERSION, diffText } from '../differential/diff/index.ts';
import { withEngines } from '../differential/engines/index.ts';
import { lineCount, shrink } from '../differential/shrink/shrink.ts';
import { semanticsIn } from '../extensions/projects.ts';
import { paletteFor } from '../report/trace/terminal.ts';
import { SPEC_REVISIONS } from '../trace/index.ts';
import { givenSemanticsOf, type ProgramArguments } from './arguments.ts';
import { outputOf, printResult, wantsColors } from './destinations.ts';
import { asCommandError, type EngineArguments, engineChoiceOf } from './engines.ts';
import { checkImports } from './execute-diff.ts';
import { CommandError, EXIT } from './exit-status.ts';
import { type HostArguments, hostSettingsOf } from './host-arguments.ts';
import { programOf } from './program-of.ts';
import { StatusLine } from './status-line.ts';

export interface ShrinkArguments
  extends
    EngineArguments,
    HostArguments,
    Pick<ProgramArguments, 'file' | 'eval' | 'script' | 'module' | 'out' | 'tsconfig'> {}

export async function executeShrink(argv: ShrinkArguments): Promise<void> {
  if ([argv.engine, argv['engine-command'], argv.transform].flatMap((each) => each ?? []).length > 1)
    throw new CommandError('shrink keeps the difference of one engine. Name only one.');
  const program = { ...programOf(argv), settings: hostSettingsOf(argv) };
  const out = outputOf('--out', argv.out);
  if (out?.identity !== undefined) await checkImports([program], argv);
  const [semantics, status, before] = [
    semanticsIn(program.project, givenSemanticsOf(argv)),
    new StatusLine(),
    lineCount(program.text),
  ];
  const { text, trials, result, engine } = await withEngines(engineChoiceOf(argv), async (reference, [peer]) => ({
    engine: { name: peer.name, version: peer.version },
    ...(await shrink({ reference, semantics }, peer, program, {
      timeoutSeconds: argv.timeout,
      onProgress: (now) =>
        status.show(`${lineCount(now.text)} of ${before} lines left, after ${counted(now.trials, 'trial')}`),
    })),
  }))
    .catch(asCommandError)
    .finally(() => status.hide());
  const report = { version: DIFF_VERSION, revisions: SPEC_REVISIONS, semantics, engines: [engine], files: [result] };
  const [{ verdict, difference }] = result.results;
  const comparison = diffText(report, { paint: paletteFor(wantsColors('stderr')) });
  if (difference === undefined || result.isNondeterministic) {
    process.stderr.write(comparison);
    const reason = difference === undefined ? `the verdict on ${engine.name} is ${verdict}` : 'its runs vary';
    throw new CommandError(`there is nothing to shrink: ${reason}.`, verdict === 'unknown' ? EXIT.limit : EXIT.failure);
  }
  if (argv.format === 'json') return printResult(`${JSON.stringify({ ...report, text, trials }, undefined, 2)}\n`, out);
  process.stderr.write(
    `${comparison}\nShrunk from ${counted(before, 'line')} to ${lineCount(text)}, in ${counted(trials, 'trial')}.\n`,
  );
  await printResult(text.endsWith('\n') ? text : `${text}\n`, out);
}
