/** Decides what a generated program shows of one engine, and turns a difference into a finding. */

import { parseSemantics } from '../../extensions/settings.ts';
import { type Diagnosis, diagnose, judge, type Oracle } from '../diff/index.ts';
import type { Explainer } from '../divergences/index.ts';
import { asProgram, type Difference, type Engine, firstDifference, type Observation } from '../engines/index.ts';
import { minimize } from '../shrink/minimize.ts';
import { treeOf } from '../shrink/tree.ts';
import type { Generated } from './program-source.ts';
import { reduce } from './reduce.ts';
import type { Finding } from './report.ts';
import { actsAs, causeOf, isSameSymptom } from './symptom.ts';

export interface Unexplained {
  readonly outcome: 'unexplained';
  readonly text: string;
  readonly expected: Observation;
  readonly actual: Observation;
  readonly difference: Difference;
}

export type Examination = Unexplained | { readonly outcome: 'same' | 'known' | 'unsupported' | 'unknown' };

/** What shrinking one finding may cost, in runs. It is not a time, so that a seed gives the same findings anywhere. */
const SHRINK_BUDGET = 2000;
const TIMEOUT_COST = 250;

/** A bug in spec-eval. */
export class ReferenceCrash extends Error {}

export class Examiner {
  private readonly suspects = new Set<string>();

  constructor(
    private readonly oracle: Oracle,
    private readonly engine: Engine,
    /** Without it, known divergences are findings too. */
    private readonly explainer: Explainer | undefined,
  ) {}

  async examine(text: string): Promise<Examination> {
    const [expected, actual] = await Promise.all([
      this.observe(this.oracle.reference, text),
      this.observe(this.engine, text),
    ]);
    if (expected.ending.kind === 'crash')
      throw new ReferenceCrash(`the reference crashed (${expected.ending.detail}) on:\n${text}`);
    const { verdict, difference } = await judge(this.oracle, this.engine, asProgram(text), expected, actual);
    if (verdict === 'implementation-defined') return { outcome: 'same' };
    if (difference === undefined)
      return { outcome: verdict === 'same' || verdict === 'unsupported' ? verdict : 'unknown' };
    const canBeKnown = this.explainer !== undefined && verdict !== 'timeout';
    const unexplained = canBeKnown ? (await this.explainer.explain(text, expected, actual)).unexplained : difference;
    return unexplained
      ? { outcome: 'unexplained', text, expected, actual, difference: unexplained }
      : { outcome: 'known' };
  }

  /** The cause, as far as it can be told without shrinking. The switches of earlier findings are tried first. */
  async seemingCause(examination: Unexplained): Promise<string> {
    const { reference, semantics } = this.oracle;
    const { text, actual, difference } = examination;
    for (const setting of this.suspects) {
      const remaining = firstDifference(
        await reference.run(text, { ...semantics, ...parseSemantics(setting) }),
        actual,
      );
      if (remaining === undefined || remaining.index > difference.index) return actsAs(setting);
    }
    return causeOf(await this.diagnose(examination), actual);
  }

  private async diagnose({ text, expected, actual, difference }: Unexplained): Promise<Difference & Diagnosis> {
    const options = { engine: this.engine, isQuick: true };
    return { ...difference, ...(await diagnose(this.oracle, asProgram(text), expected, actual, difference, options)) };
  }

  async shrink(generated: Generated, first: Unexplained): Promise<Omit<Finding, 'run' | 'count'>> {
    return this.findingOf(await this.smallest(generated, first));
  }

  /** Without the generator's model, it cuts by the syntax alone, which takes fewer runs. */
  async smallest(
    generated: Generated | undefined,
    first: Unexplained,
    isSmallEnough?: (smaller: Unexplained) => boolean,
  ): Promise<Unexplained> {
    let smallest = first;
    let budget = SHRINK_BUDGET;
    const stillFails = async (text: string): Promise<boolean> => {
      if (budget <= 0) return false;
      const examination = await this.examine(text);
      const hasHung =
        examination.outcome === 'unknown' || ('actual' in examination && examination.actual.ending.kind === 'timeout');
      budget -= hasHung ? TIMEOUT_COST : 1;
      const fails =
        examination.outcome === 'unexplained' &&
        isSameSymptom(first.difference, examination.difference) &&
        isSameRejection(first, examination);
      if (fails) smallest = examination;
      if (fails && isSmallEnough?.(examination)) budget = 0;
      return fails;
    };
    const { semantics } = this.oracle;
    const cut = generated
      ? await generated.shrink(stillFails)
      : await minimize(first.text, (text) => treeOf(asProgram(text), semantics), stillFails);
    await reduce(cut, semantics.decorators, stillFails);
    return smallest;
  }

  async findingOf(smallest: Unexplained): Promise<Omit<Finding, 'run' | 'count'>> {
    const difference = await this.diagnose(smallest);
    if (difference.explainedBy !== undefined) this.suspects.add(difference.explainedBy.settings[0]);
    return {
      cause: causeOf(difference, smallest.actual),
      program: smallest.text,
      reference: smallest.expected,
      observation: smallest.actual,
      difference,
    };
  }

  /** A test in test262's format cannot see unhandled rejections, so they are left out. */
  private async observe(engine: Engine, text: string): Promise<Observation> {
    return { ...(await engine.run(text, this.oracle.semantics)), rejections: undefined };
  }
}

/** Cutting up a program that is invalid for one reason easily makes it invalid for another. */
function isSameRejection(...examinations: [Unexplained, Unexplained]): boolean {
  const [first, second] = examinations.map(({ expected: { ending } }) =>
    ending.kind === 'threw' && ending.phase === 'early' ? ending.detail?.replace(/'[^']*'|#\w+/g, '') : undefined,
  );
  return first === second;
}
