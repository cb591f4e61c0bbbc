/** The test262 host of `spec-eval FILE`: one test, or a snippet in its style, run once as any other program is. */

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ScriptEvaluation, ScriptRecord } from '../../evaluator/index.ts';
import { ParseError, parseScript } from '../../parser/index.ts';
import {
  agent,
  Call,
  createError,
  currentRealm,
  type FunctionObject,
  isAbrupt,
  type ObjectValue,
  peek,
  ThrowCompletion,
  throwError,
  ToString,
} from '../../spec/index.ts';
import { HOST_CODE_PREFIX, SourceFile } from '../../trace/index.ts';
import { asHostCode } from '../../host/as-host-code.ts';
import type { Test262Host } from '../../host/choice/facilities.ts';
import { noteMissing } from '../../host/choice/missing.ts';
import { currentHost } from '../../host/current-host.ts';
import { defineGlobals, nativeGlobal } from '../../host/globals/define.ts';
import { nativeFunction } from '../../host/guest-values.ts';
import { readSource } from '../../host/input/read-source.ts';
import { type Entry, evaluateEntry, linkEntry, parseEntry } from '../../host/modules/entry.ts';
import { withGuestErrors } from '../../host/modules/load-failure.ts';
import { displayPath, foldersFrom } from '../../host/modules/resolve.ts';
import type { Program } from '../../host/outcome.ts';
import { type Metadata, readMetadata } from '../metadata.ts';
import { ASYNC_COMPLETE, harnessNames, isAsyncReport, judge } from '../verdict.ts';
import { AgentGroup } from './agents/group.ts';
import { create$262 } from './host-globals.ts';
import { describeThrown } from './run-scenario.ts';
import type { Phase, Thrown } from './scenario.ts';

/** The files of the harness for which assertions.guest.cjs stands in. */
const REPLACED_FILES = ['assert.js', 'sta.js', 'doneprintHandle.js', 'compareArray.js'];
const STRICT_SCRIPT = {
  strict: true,
  inFunction: false,
  inMethod: false,
  inDerivedConstructor: false,
  inClassFieldInitializer: false,
  privateIdentifiers: [],
};

export function harnessFolder(): string | undefined {
  const { options, modules } = currentHost();
  const nearby = foldersFrom(dirname(modules.entryPath)).map((folder) => join(folder, 'harness'));
  return (
    options.harness ?? nearby.find((folder) => ['assert.js', 'sta.js'].every((name) => existsSync(join(folder, name))))
  );
}

/** Defines `print` and `$262`. It returns `print`, which adds what `$DONE` says to `reports`. */
function defineHostGlobals(reports: string[]): FunctionObject {
  const host = currentHost();
  const print = nativeFunction('print', 1, (args) => {
    const line = args.map((each) => ToString(each)).join(' ');
    if (isAsyncReport(line)) reports.push(line);
    if (isAsyncReport(line) && line !== ASYNC_COMPLETE) host.process.exitCode = 1;
    return void host.options.print('stdout', `${line}\n`);
  });
  let agents: AgentGroup | undefined;
  host.cleanups.push(() => agents?.close());
  const $262 = create$262(host, () => (agents ??= new AgentGroup()).members());
  defineGlobals(currentRealm(), { print: nativeGlobal(() => print), $262: nativeGlobal($262) });
  return print;
}

function defineOwnAssertions(names: readonly string[], print: FunctionObject): void {
  const lacking = names.find((name) => !REPLACED_FILES.includes(name));
  if (lacking !== undefined) {
    const advice = "no folder above it has test262's harness; name that folder with --harness";
    const error = createError('Error', `the test includes ${lacking}, but ${advice}`);
    noteMissing(error, lacking);
    throw new ThrowCompletion(error);
  }
  const create = currentHost().modules.builtins.hostCode.load('#src/test262/host/assertions.guest.cjs');
  const made = Call(create as FunctionObject, undefined, [print]) as ObjectValue;
  const globals = made.storedKeys().map((name) => [name, nativeGlobal(() => peek(made, name))]);
  defineGlobals(currentRealm(), Object.fromEntries(globals));
}

function loadHarness(names: readonly string[], print: FunctionObject): void {
  if (names.length === 0) return;
  const folder = harnessFolder();
  if (folder === undefined) return defineOwnAssertions(names, print);
  for (const name of names) {
    const path = join(folder, name);
    const text = withGuestErrors(`cannot include ${name}`, () => {
      if (!/^[\w-]+(\/[\w-]+)*(\.[\w-]+)*\.js$/.test(name))
        throwError('Error', `'${name}' is not the name of a file of the harness`);
      return readSource(path, displayPath(path));
    });
    ScriptEvaluation(
      new ScriptRecord(currentRealm(), parseScript(new SourceFile(`${HOST_CODE_PREFIX}harness/${name}`, text))),
    );
  }
}

function metadataOf({ name, text }: Program): Metadata {
  try {
    return readMetadata(text);
  } catch (error) {
    throwError('SyntaxError', `cannot read the front matter of ${name}: ${(error as Error).message.split('\n')[0]}`);
  }
}

function goalOf(program: Program, { flags } = metadataOf(program)): 'script' | 'module' {
  // A .js file is a module to Node if a package.json says so, which is nothing to test262.
  const isAsked = program.goal === 'module' && !(program.mayBeCommonJS && program.name.endsWith('.js'));
  return flags.includes('module') || isAsked ? 'module' : 'script';
}

/** Strictness comes from the parser and not from an added line, so that places are those of the file. */
export function parseTest(file: SourceFile, program: Program, metadata: Metadata): Entry {
  const goal = goalOf(program, metadata);
  if (goal === 'module' || !metadata.flags.includes('onlyStrict')) return parseEntry(file, goal, program.path);
  return new ScriptRecord(currentRealm(), parseScript(file, STRICT_SCRIPT, agent.extensions.syntax));
}

/** The harness that a snippet without front matter gets. */
export const SNIPPET_HARNESS = REPLACED_FILES.slice(0, 3);

/** Gives the current realm what the front matter asks for. `reports` gets what `$DONE` says. */
export function prepareTest(program: Program, reports: string[]): { metadata: Metadata; file: SourceFile } {
  const host = currentHost();
  const metadata = metadataOf(program);
  const file = new SourceFile(program.name, program.text);
  host.facilities.settleOn('test262');
  host.ignoresRejections = host.modules.assumesModules = true;
  host.agent.canBlock = !metadata.flags.includes('CanBlockIsFalse');
  host.modules.setEntryPath(file, program.path);
  loadHarness(harnessNames(metadata), defineHostGlobals(reports));
  return { metadata, file };
}

function runTest(program: Program): void {
  const host = currentHost();
  const reports: string[] = [];
  const { metadata, file } = prepareTest(program, reports);

  let phase: Phase = 'parse';
  let thrown: Thrown | undefined;
  try {
    const entry = parseTest(file, program, metadata);
    phase = 'resolution';
    linkEntry(entry);
    phase = 'runtime';
    evaluateEntry(entry, () => reports.length > 0);
  } catch (caught) {
    if (metadata.negative === undefined || !(caught instanceof ParseError || isAbrupt(caught))) throw caught;
    thrown = { phase, ...describeThrown(caught, file) };
  }
  const problem = judge(metadata, thrown, reports);
  if (problem !== undefined) throwError('Error', `the test failed: ${problem}`);
  if (thrown === undefined) return;
  const place = thrown.line === undefined ? '' : ` at line ${thrown.line}`;
  host.options.print(
    'stderr',
    `As the test expects, ${thrown.type} in the ${phase} phase${place}: ${thrown.message}\n`,
  );
}

export const singleFileHost: Test262Host = {
  provide: () => asHostCode(() => loadHarness(SNIPPET_HARNESS, defineHostGlobals([]))),
  goalOf,
  runTest,
};
