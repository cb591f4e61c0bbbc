import { ScriptEvaluation, ScriptRecord } from '../../evaluator/index.ts';
import { ParseError, parseScript } from '../../parser/index.ts';
import {
  constructorName,
  describe,
  ErrorObject,
  isObject,
  peek,
  type Realm,
  throwCompletion,
} from '../../spec/index.ts';
import { SourceFile, type SourceSpan } from '../../trace/index.ts';
import { Host } from '../../host/host.ts';
import { evaluateEntry, linkEntry, parseEntry } from '../../host/modules/entry.ts';
import { AgentGroup } from './agents/group.ts';
import { createTest262Realm } from './host-globals.ts';
import type { HarnessFile, Phase, Scenario, Thrown } from './scenario.ts';

const parsedHarness = new WeakMap<HarnessFile, ScriptRecord['ecmaScriptCode']>();

/** Runs a scenario in a new agent and realm, and returns what it threw, if anything. A fault of the engine is thrown. */
export function runTest262Scenario(scenario: Scenario): Thrown | undefined {
  let finished = false;
  const host = new Host({
    print: (_stream, text) => void (finished = scenario.onPrint(text.replace(/\n$/, '')) || finished),
    unhandledRejections: 'ignore',
    host: 'bare',
    semantics: scenario.semantics,
  });
  host.modules.assumesModules = true;
  host.agent.canBlock = scenario.canBlock;
  let agents: AgentGroup | undefined;
  const realm = createTest262Realm(host, () => (agents ??= new AgentGroup()).members());
  const file = new SourceFile(scenario.path, scenario.text);
  return host.enter(realm, () => {
    let phase: Phase = 'parse';
    try {
      const code = parseEntry(file, scenario.goal, scenario.path);
      phase = 'harness';
      for (const harnessFile of scenario.harness) evaluateHarnessFile(harnessFile, realm);
      phase = 'resolution';
      linkEntry(code);
      phase = 'runtime';
      evaluateEntry(code, () => finished);
      return undefined;
    } catch (caught) {
      return { phase, ...describeThrown(caught, file) };
    } finally {
      agents?.close();
    }
  });
}

function evaluateHarnessFile(harnessFile: HarnessFile, realm: Realm): void {
  let code = parsedHarness.get(harnessFile);
  if (code === undefined) {
    code = parseScript(new SourceFile(harnessFile.path, harnessFile.text));
    parsedHarness.set(harnessFile, code);
  }
  ScriptEvaluation(new ScriptRecord(realm, code));
}

export function describeThrown(caught: unknown, file: SourceFile): Omit<Thrown, 'phase'> {
  const lineOf = (span: SourceSpan | undefined): number | undefined =>
    span?.file === file ? file.locate(span.start).line : undefined;
  if (caught instanceof ParseError) return { type: 'SyntaxError', message: caught.message, line: lineOf(caught.span) };
  const { value, stack } = throwCompletion(caught);
  const frames = value instanceof ErrorObject ? [...value.stack, ...stack] : stack;
  const line = lineOf(frames.find(({ position }) => position?.file === file)?.position);
  if (!isObject(value)) return { type: '', message: describe(value), line };
  const message = peek(value, 'message');
  return { type: constructorName(value), message: typeof message === 'string' ? message : describe(value), line };
}
