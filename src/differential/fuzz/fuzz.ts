/** Compares engines with the reference on generated programs. */

import { resolveSemantics } from '../../extensions/settings.ts';
import { departures, type Semantics } from '../../spec/semantics.ts';
import { SPEC_REVISIONS } from '../../trace/index.ts';
import { AcceptedFaults } from '../baseline/accepted-faults.ts';
import type { Baseline } from '../baseline/baseline.ts';
import { isLike, type Likeness } from '../baseline/likeness.ts';
import type { Oracle } from '../diff/index.ts';
import { DECORATORS, lacks } from '../diff/missing-syntax.ts';
import { explainerFor } from '../divergences/index.ts';
import { type Engine, type EngineChoice, EngineError, followsEval, withEngines } from '../engines/index.ts';
import { type Examination, Examiner, type Unexplained } from './examiner.ts';
import { type Generated, ProgramSource } from './program-source.ts';
import { type Campaign, type Finding, FUZZ_VERSION, type FuzzReport, type ProgramKind } from './report.ts';
import { saveFinding } from './save.ts';

export interface FuzzOptions extends EngineChoice {
  /** For each engine. */
  readonly runs: number;
  readonly seed: number;
  /** By default, those that tell most about the engine under these semantics. */
  readonly programs?: ProgramKind;
  /** An engine's campaign ends early at this many findings. */
  readonly maxFindings?: number;
  /** Treat known divergences as findings. */
  readonly includesKnown?: boolean;
  /** An existing folder, in which each finding is saved as a test as soon as it is made. */
  readonly out?: string;
  /** What it accepts is counted, and is no finding. */
  readonly baseline?: Baseline;
  /** Called after each program. */
  onProgress?(campaign: Campaign, program: string): void | Promise<void>;
  onFinding?(campaign: Campaign, finding: Finding): void | Promise<void>;
}

/** How many programs are under way at once, so that the generator, the reference and the engine all have work. */
const PIPELINE = 8;

/** Also makes sure that the engine runs programs at all, and can run those that were asked for. */
async function programKindFor(
  engine: Engine,
  semantics: Semantics,
  asked: ProgramKind | undefined,
): Promise<ProgramKind> {
  const { lines, ending } = await engine.run("console.log('ready');", semantics);
  if (ending.kind === 'unsupported') throw new EngineError(`${engine.name} lacks ${ending.detail}.`);
  if (lines.length === 0 && ending.kind !== 'completed') {
    throw new EngineError(
      `${engine.name} cannot run even console.log('ready'): ${ending.kind}${ending.detail ? `: ${ending.detail}` : ''}`,
    );
  }
  const settings = departures(semantics);
  const isAboutDecorators = settings.some((setting) => !/^(field|private-)/.test(setting));
  const kind = asked ?? (isAboutDecorators ? 'decorated' : settings.length > 0 ? 'plain' : undefined);
  if (kind === 'plain') return kind;
  if (await lacks(engine, DECORATORS)) {
    if (kind === undefined) return 'plain';
    throw new EngineError(`${engine.name} lacks decorators, so it cannot run decorated programs. Try --engine babel.`);
  }
  // A transpiler that lowers nothing else leaves a plain class as it is.
  return kind ?? (engine.traits?.compilesOnlyDecorators ? 'decorated' : 'both');
}

export async function runCampaign(oracle: Oracle, engine: Engine, options: FuzzOptions): Promise<Campaign> {
  const { runs, seed, maxFindings = Infinity, out, baseline } = options;
  const { reference, semantics } = oracle;
  const programs = await programKindFor(engine, semantics, options.programs);
  const source = new ProgramSource(seed, programs, semantics.decorators, followsEval(engine.traits));
  const explainer = options.includesKnown ? undefined : explainerFor(reference, engine, semantics);
  const examiner = new Examiner(oracle, engine, explainer);
  const accepted = baseline && (await new AcceptedFaults(baseline, engine.name, semantics).confirm(examiner));
  const campaign: Campaign = {
    engine: { name: engine.name, version: engine.version },
    programs,
    tally: { runs: 0, same: 0, known: 0, unexplained: 0, unsupported: 0, unknown: 0 },
    seconds: 0,
    knownDivergences: (await explainer?.divergences())?.map(({ id }) => id) ?? [],
    findings: [],
  };

  // Shrinking is slow, so of the programs that seem to have one cause only the first is shrunk.
  const bySeemingCause = new Map<string, Finding>();
  async function group(generated: Generated, examination: Unexplained): Promise<void> {
    const seemingCause = await examiner.seemingCause(examination);
    let finding = bySeemingCause.get(seemingCause);
    if (finding === undefined) {
      const shrunk = await examiner.shrink(generated, examination);
      finding = campaign.findings.find(({ cause, program }) => cause === shrunk.cause || program === shrunk.program);
      finding ??= { ...shrunk, run: campaign.tally.runs, count: 0 };
      bySeemingCause.set(seemingCause, finding);
    }
    await count(finding);
  }

  // Here every program is shrunk, since a new fault may seem to have an accepted cause.
  const byLikeness = new Map<Likeness, Finding>();
  async function sift(faults: AcceptedFaults, examination: Unexplained): Promise<void> {
    const { tally } = campaign;
    const smallest = await examiner.smallest(undefined, examination, (smaller) => faults.isNearOne(smaller));
    const likeness = faults.likenessOf(smallest);
    if (faults.has(likeness)) {
      tally.unexplained--;
      tally.accepted = (tally.accepted ?? 0) + 1;
      return;
    }
    let finding = [...byLikeness].find(([earlier]) => isLike(earlier, likeness))?.[1];
    if (finding === undefined) {
      finding = { ...(await examiner.findingOf(smallest)), run: tally.runs, count: 0 };
      byLikeness.set(likeness, finding);
      faults.report(smallest, finding.cause);
    }
    await count(finding);
  }

  async function count(finding: Finding): Promise<void> {
    if (finding.count++ > 0) return;
    campaign.findings.push(finding);
    if (out !== undefined) finding.file = await saveFinding(out, finding, { oracle, engine, seed, programs });
    await options.onFinding?.(campaign, finding);
  }

  const pending: [Generated, Promise<Examination>][] = [];
  for (const { tally, findings } = campaign; tally.runs < runs && findings.length < maxFindings;) {
    const start = performance.now();
    while (pending.length < PIPELINE && tally.runs + pending.length < runs) {
      const generated = source.generate(tally.runs + pending.length + 1);
      const examination = examiner.examine(generated.text);
      // If the campaign ends first, nothing will wait for it.
      examination.catch(() => {});
      pending.push([generated, examination]);
    }
    const [generated, examining] = pending.shift() as (typeof pending)[number];
    const examination = await examining;
    tally.runs++;
    tally[examination.outcome]++;
    campaign.seconds += (performance.now() - start) / 1000;
    if (examination.outcome === 'unexplained')
      await (accepted ? sift(accepted, examination) : group(generated, examination));
    await options.onProgress?.(campaign, generated.text);
  }
  return campaign;
}

/** Runs a campaign on each engine in turn. Rejects with an EngineError. */
export function fuzz(options: FuzzOptions): Promise<FuzzReport> {
  const { engines, commands, transforms, timeoutSeconds, project, seed } = options;
  const semantics = resolveSemantics(options.semantics);
  return withEngines(
    { engines, commands, transforms, timeoutSeconds, project, semantics },
    async (reference, opened) => {
      const campaigns = [];
      for (const engine of opened) campaigns.push(await runCampaign({ reference, semantics }, engine, options));
      return { version: FUZZ_VERSION, revisions: SPEC_REVISIONS, semantics, seed, campaigns };
    },
  );
}
