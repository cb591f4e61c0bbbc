import { formatSummary, readExpectedFailures, runSuite, SetupError } from '../test262/index.ts';
import { semanticsOf } from './arguments.ts';
import type { BaselineArguments } from './baseline.ts';
import { type CoverageArguments, coverageOf } from './coverage/options.ts';
import { outputOf, printResult } from './destinations.ts';
import type { EngineArguments } from './engines.ts';
import { CommandError, EXIT } from './exit-status.ts';
import type { SpecArguments } from './wording.ts';

export interface Test262Arguments
  extends Omit<EngineArguments, 'format'>, BaselineArguments, SpecArguments, CoverageArguments {
  dir: string;
  paths: string[];
  harness: string | undefined;
  shard: string | undefined;
  'expected-failures': string | undefined;
  json: string | undefined;
  workers: number;
  timeout: number;
  traced: boolean;
  /** yargs reads `--no-fast-paths` so here, where `--no-` negates any flag. */
  'fast-paths': boolean | undefined;
}

async function runAndReport(argv: Test262Arguments): Promise<void> {
  const { dir: checkout, paths, harness, shard, json, workers, timeout: timeoutSeconds } = argv;
  const semantics = semanticsOf(argv);
  const expectedFailures = readExpectedFailures(argv['expected-failures']);
  const jsonFile = outputOf('--json', json);
  const coverage = await coverageOf(argv, semantics, json === '-');
  const summary = await runSuite({
    checkout,
    paths,
    harness,
    shard,
    expectedFailures,
    workers,
    timeoutSeconds,
    semantics,
    traced: argv.traced,
    fastPaths: argv['fast-paths'] !== false,
    coverage: coverage?.target,
  });
  if (json !== undefined) await printResult(`${JSON.stringify(summary, undefined, 2)}\n`, jsonFile);
  if (json === '-' || coverage?.needsOutput) process.stderr.write(formatSummary(summary));
  else await printResult(formatSummary(summary));
  const { passed, failed, expectedFailures: excused } = summary.total;
  await coverage?.report(passed + failed + excused);
  process.exitCode = failed > 0 ? EXIT.failure : EXIT.fine;
}

export async function executeTest262(argv: Test262Arguments): Promise<void> {
  try {
    if (argv.engine ?? argv['engine-command'] ?? argv.transform)
      return await (await import('./execute-suite.ts')).executeSuite(argv);
    if (argv.baseline !== undefined || argv['update-baseline'])
      throw new CommandError(
        'a baseline is for another engine. Name one, or use --expected-failures for the reference.',
      );
    await runAndReport(argv);
  } catch (error) {
    throw error instanceof SetupError ? new CommandError(error.message) : error;
  }
}
