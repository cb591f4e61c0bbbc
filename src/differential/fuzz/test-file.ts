/** A finding as a test in test262's format. It needs no harness, so any shell can also run it as it stands. */

import { dump } from 'js-yaml';
import { parseSemantics } from '../../extensions/settings.ts';
import { departures, type Semantics } from '../../spec/semantics.ts';
import { stepTitle } from '../diff/index.ts';
import { type Ending, endingText, type Observation, type Occurrence } from '../engines/index.ts';
import { PRINTER } from '../engines/prelude.ts';
import { featuresOf } from './features.ts';
import type { Finding, ProgramKind } from './report.ts';

/** Where a saved finding came from. It is the file's first line. A later version may add fields, and changes none. */
export interface Provenance {
  readonly version: 1;
  readonly engine: string;
  readonly engineVersion: string;
  /** Those settings that are not standard, each as `k=v`. */
  readonly semantics: readonly string[];
  readonly programs: ProgramKind;
  readonly seed: number;
  readonly run: number;
}

const PROVENANCE_PREFIX = '// spec-eval finding ';

export function readProvenance(test: string): Provenance | undefined {
  const [first] = test.split('\n', 1);
  return first.startsWith(PROVENANCE_PREFIX) ? JSON.parse(first.slice(PROVENANCE_PREFIX.length)) : undefined;
}

export function provenanceOf(origin: Omit<Provenance, 'version' | 'semantics'>, semantics: Semantics): Provenance {
  return { version: 1, ...origin, semantics: departures(semantics) };
}

/** Each is an expression for a function from the arguments of `console.log` to a line. */
export const FORMATTERS = {
  brief: `function (values) {
  return Array.from(values, function (value) {
    if (typeof value === 'function') return '[Function ' + (value.name || '(anonymous)') + ']';
    return Object(value) === value ? '[object]' : String(value);
  }).join(' ');
}`,
  canonical: `${PRINTER}.line`,
};

/** Long enough for any chain of promise jobs in a generated program. */
const JOB_ROUNDS = 100;

function occurrenceText({ kind, text }: Occurrence): string {
  return kind === 'line' ? `prints ${JSON.stringify(text)}` : `ends: ${text}`;
}

function frontMatter({ cause, program, difference }: Finding, provenance: Provenance, rest: object): string {
  const { engine, engineVersion, semantics } = provenance;
  const [first] = difference.steps;
  const info = [
    `The reference ${occurrenceText(difference.expected)}`,
    `${`${engine} ${engineVersion}`.trim()} ${occurrenceText(difference.actual)}`,
    ...difference.steps.map((cited) => `${cited.role}: ${stepTitle(cited)} (${cited.doc})`),
    ...(semantics.length > 0
      ? [`This is not the standard's behaviour. It holds under --semantics ${semantics.join(',')}`]
      : []),
  ];
  const metadata = {
    esid: first?.doc === 'dialect' ? undefined : first?.clause,
    description: `${engine} ${cause}`,
    info: `${info.join('\n')}\n`,
    features: featuresOf(program, semantics.length > 0 ? parseSemantics(semantics.join(',')) : {}),
    ...rest,
  };
  const yaml = dump(metadata, { flowLevel: 1, lineWidth: -1, skipInvalid: true });
  return `${PROVENANCE_PREFIX}${JSON.stringify(provenance)}\n/*---\n${yaml.replaceAll('*/', '* /')}---*/\n`;
}

function indented(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

/** The program, printing to `$lines`. If it ends by throwing, that is its last line. */
export function recordedProgram(program: string, ending: Ending, formatter: string): string {
  const body = program
    .replace(/^'use strict';\s*/, '')
    .replaceAll('console.log', '$log')
    .trimEnd();
  const guarded = `try {\n  (function () {\n${indented(indented(body))}\n  })();\n} catch (thrown) {\n  $log('uncaught', thrown instanceof Error ? thrown.name : thrown);\n  $isOver = true;\n}`;
  const directive = isStrict(program) ? "'use strict';\n" : '';
  const recorder = `var $lines = [], $isOver = false;\nvar $format = ${formatter};\nfunction $log() { if (!$isOver) $lines.push($format(arguments)); }`;
  return `${directive}${recorder}\n\n${ending.kind === 'threw' ? guarded : body}\n;`.replace(/([;}])\n;$/, '$1');
}

function isStrict(program: string): boolean {
  return program.startsWith("'use strict';");
}

function isAsync(program: string): boolean {
  return /\b(async|Promise|then)\b/.test(program);
}

/** Runs `statement` once the program's jobs are done. `done` is an expression for a function that takes any error. */
export function afterwards(
  program: string,
  statement: string,
  done = 'function (error) { if (error) throw error; }',
): string {
  if (!isAsync(program)) return statement;
  return `var $done = ${done};
var $jobs = Promise.resolve();
for (var $round = 0; $round < ${JOB_ROUNDS}; $round++) $jobs = $jobs.then();
$jobs.then(function () {\n${indented(statement)}\n}).then($done, $done);`;
}

/** @param expected The lines that `recordedProgram` records on the reference. */
export function testFile(
  finding: Finding,
  provenance: Provenance,
  formatter: string,
  expected: Observation['lines'],
): string {
  const { program, reference } = finding;
  const { ending } = reference;
  const mode = isStrict(program) ? 'onlyStrict' : 'noStrict';
  if (ending.kind === 'threw' && ending.phase === 'early') {
    const head = frontMatter(finding, provenance, { flags: ['raw'], negative: { phase: 'parse', type: ending.error } });
    const guard = `throw 'This must not be evaluated: it is an ${endingText(ending)}';`;
    return head + program.replace(/^('use strict';\s*)?/, (directive) => `${directive}${guard}\n\n`);
  }
  const check = `var $expected = [${expected.map((line) => `\n  ${JSON.stringify(line)},`).join('')}\n];
for (var $index = 0; $index < Math.max($expected.length, $lines.length); $index++) {
  if ($lines[$index] !== $expected[$index]) {
    throw new Error('line ' + ($index + 1) + ' should be ' + JSON.stringify($expected[$index]) + ', and is ' + JSON.stringify($lines[$index]));
  }
}`;
  const head = frontMatter(finding, provenance, { flags: isAsync(program) ? ['async', mode] : [mode] });
  const done = "typeof $DONE === 'function' ? $DONE : function (error) { if (error) throw error; }";
  return `${head}${recordedProgram(program, ending, formatter)}\n\n${afterwards(program, check, done)}\n`;
}
