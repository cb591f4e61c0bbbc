import { createContext, Script } from 'node:vm';
import workerpool from 'workerpool';
import type { Outcome } from '../../src/host/index.ts';
import { failureReport } from '../../src/report/failure.ts';
import type { Semantics } from '../../src/spec/semantics.ts';
import { loadEngine } from '../../src/runner/load-engine.ts';

export interface Trial {
  readonly text: string;
  readonly semantics: Partial<Semantics>;
  readonly isTraced: boolean;
}

export type Ending = Outcome | { readonly kind: 'limit' };

const TIMEOUT_MILLISECONDS = 400;
const context = createContext();
const callAction = new Script('action()');
const [plain, traced] = [loadEngine('plain'), loadEngine('traced')];

function runTrial({ text, semantics, isTraced }: Trial): Outcome {
  const program = { name: 'mutant.js', text, goal: 'detect' } as const;
  const outcome = isTraced
    ? traced.runWithEvents(program, { emit: () => {}, filter: { names: ['all'] }, semantics })
    : plain.run(program, { print: () => {}, semantics });
  // Reporting an odd failure must not fail either.
  if (outcome.kind !== 'completed') failureReport(outcome, false);
  return outcome;
}

/** A script's timeout stops a mutant and spares the thread, whose compiled code takes seconds to replace. */
function runWithinLimit(trial: Trial): Ending {
  context.action = () => runTrial(trial);
  try {
    return callAction.runInContext(context, { timeout: TIMEOUT_MILLISECONDS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { kind: 'limit' };
    throw error;
  }
}

// The module resolver is loaded on first use, which is not charged to a mutant.
runTrial({ text: 'import("./absent.js")', semantics: {}, isTraced: false });
workerpool.worker({ runWithinLimit });
