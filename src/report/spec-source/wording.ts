/** The normative wording of steps, as read from the user's copy. It is plain data, which can cross to another thread. */
import type { SpecDocument, StepEvent, StepSource, TraceEvent } from '../../trace/index.ts';

export const DOCUMENT_TITLES: Readonly<Record<SpecDocument, string>> = {
  ecma262: 'ECMA-262',
  decorators: 'the decorators draft',
  metadata: 'the metadata draft',
};

export interface WordedStep {
  readonly step: string;
  readonly text: string;
  /** On the first step of an algorithm that is defined for productions. */
  readonly productions?: readonly string[];
}

/** The steps of each algorithm that the copy has as we do, in order, by `wordingKey`. */
export type Wording = Readonly<Record<string, readonly WordedStep[]>>;

export interface AlgorithmName {
  readonly doc: StepSource;
  readonly clause: string;
  readonly production?: string;
}

export function wordingKey({ doc, clause, production }: AlgorithmName): string {
  return `${doc}#${clause} ${production ?? ''}`;
}

/**
 * The wording of a step or, for a range, of all its steps and their substeps. It is empty if the copy lacks the
 * algorithm. `doc` is the step's, which may be the metadata draft, and `production` is the algorithm's.
 */
export function stepWording(
  wording: Wording,
  place: AlgorithmName & { readonly step: string; readonly through?: string },
): readonly WordedStep[] {
  const steps = wording[wordingKey(place)] ?? [];
  const { through } = place;
  const first = steps.findIndex(({ step }) => step === place.step);
  if (first === -1) return [];
  if (through === undefined) return [steps[first]];
  return steps.slice(first, steps.findLastIndex(({ step }) => step === through || step.startsWith(`${through}.`)) + 1);
}

/** Finds the wording of step events. They do not name their production, so it must follow every event before them. */
export class WordingFollower {
  /** Those of the open algorithms, by depth. */
  private readonly productions: (string | undefined)[] = [];
  private readonly suspended = new Map<number, (string | undefined)[]>();

  constructor(private readonly wording: Wording) {}

  follow(event: TraceEvent): void {
    if (event.event === 'enter') {
      this.productions[event.depth] = event.production;
    } else if (event.event === 'suspend') {
      this.suspended.set(event.id, this.productions.slice(event.depth, event.depth + event.ops.length));
    } else if (event.event === 'resume') {
      this.suspended
        .get(event.id)
        ?.forEach((production, index) => (this.productions[event.depth + index] = production));
      this.suspended.delete(event.id);
    }
  }

  of({ doc, clause, depth, step, through }: StepEvent): readonly WordedStep[] {
    return stepWording(this.wording, { doc, clause, production: this.productions[depth], step, through });
  }
}
