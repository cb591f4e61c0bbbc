import { resolveSemantics } from '../../extensions/settings.ts';
import type { Semantics } from '../../spec/semantics.ts';
import {
  allowance,
  asProgram,
  type Difference,
  type Engine,
  firstDifference,
  type Observation,
  type ReferenceEngine,
} from '../engines/index.ts';
import type { Divergence } from './divergence.ts';
import { rewrite } from './rewriter.ts';

type Runner = Pick<Engine, 'name' | 'run' | 'traits'> & Partial<Pick<ReferenceEngine, 'vary'>>;

export interface Explanation {
  /** Where the two still differ once the known divergences are taken out. Undefined if those explain everything. */
  readonly unexplained: Difference | undefined;
  /** The divergences that the program meets, if they explain everything. Finding them takes a few more runs. */
  causes(): Promise<Divergence[]>;
}

/** Tells the differences between one peer and the reference that are on record from those that are not. */
export class Explainer {
  private readonly semantics: Semantics;
  private confirmed: Promise<Divergence[]> | undefined;

  constructor(
    private readonly reference: Runner,
    private readonly peer: Runner,
    semantics: Partial<Semantics>,
    private readonly records: readonly Divergence[],
  ) {
    this.semantics = resolveSemantics(semantics);
  }

  /** The records for this peer and dialect whose examples show that this version of the peer has the fault. */
  divergences(): Promise<Divergence[]> {
    return (this.confirmed ??= this.confirm());
  }

  /** `expected` and `actual` are what the reference and the peer made of the script, if they have run it already. */
  async explain(text: string, expected?: Observation, actual?: Observation): Promise<Explanation> {
    const compare = this.comparer(text, expected, actual);
    const divergences = await this.divergences();
    const unexplained = await compare(divergences);
    const causes = async (): Promise<Divergence[]> => {
      if (unexplained) return [];
      let needed = divergences;
      for (const divergence of divergences) {
        const others = needed.filter((other) => other !== divergence);
        if ((await compare(others)) === undefined) needed = others;
      }
      return needed;
    };
    return { unexplained, causes };
  }

  private async confirm(): Promise<Divergence[]> {
    const confirmed = [];
    for (const record of this.records) {
      const applies =
        record.peers.includes(this.peer.name) && record.dialects?.includes(this.semantics.decorators) !== false;
      if (applies && (record.isCrash || (await this.comparer(record.example)([])))) confirmed.push(record);
    }
    return confirmed;
  }

  /** Compares the two on a script, with some divergences taken out. Neither runs the same text twice. */
  private comparer(
    text: string,
    expected?: Observation,
    actual?: Observation,
  ): (without: readonly Divergence[]) => Promise<Difference | undefined> {
    const dialect = this.semantics.decorators;
    const onReference = rememberingRuns(this.reference, text, this.semantics, expected);
    const onPeer = rememberingRuns(this.peer, text, this.semantics, actual);
    return async (without) => {
      const semantics = Object.assign({ ...this.semantics }, ...without.map((record) => record.semantics));
      const imitation = rewrite(
        text,
        dialect,
        without.flatMap((record) => record.imitate ?? []),
      );
      const [ours, theirs] = await Promise.all([
        onReference(imitation, semantics),
        onPeer(
          rewrite(
            text,
            dialect,
            without.flatMap((record) => record.sidestep ?? []),
          ),
          this.semantics,
        ),
      ]);
      const reword = (line: string): string => without.reduce((words, record) => record.reword?.(words) ?? words, line);
      const adjusted = (seen: Observation): Observation => ({
        ...seen,
        lines: without.reduce((all, record) => record.reorder?.(all) ?? all, seen.lines).map(reword),
      });
      const sides = { expected: adjusted(ours), actual: { ...theirs, lines: theirs.lines.map(reword) } };
      const vary = this.reference.vary?.bind(this.reference);
      if (vary === undefined) return firstDifference(sides.expected, sides.actual);
      const contested = { ...sides, program: asProgram(imitation), semantics, traits: this.peer.traits };
      return (await allowance({ vary: (...run) => vary(...run).then(adjusted) }, contested)).remaining;
    };
  }
}

function rememberingRuns(
  engine: Runner,
  text: string,
  semantics: Semantics,
  known?: Observation,
): (text: string, semantics: Semantics) => Promise<Observation> {
  const runs = new Map(known ? [[JSON.stringify([text, semantics]), known]] : []);
  return async (...run) => {
    const key = JSON.stringify(run);
    const observation = runs.get(key) ?? (await engine.run(...run));
    runs.set(key, observation);
    return observation;
  };
}
