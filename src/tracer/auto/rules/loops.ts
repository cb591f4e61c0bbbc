/** Loops: a heading for each of the first turns, and a row for how the loop ended. */

import type { ForStatement } from 'acorn';
import { type Environment, isAbrupt } from '../../../spec/index.ts';
import { type Algorithm, type SourceSpan } from '../../../trace/index.ts';
import { markerAt } from '../../origins.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import { counted, type Narrator } from '../narrator.ts';
import { verdictOf } from './branches.ts';
import { ABSENT, isVisible, peekBinding } from './environments.ts';

const LOOPS = ['ForBodyEvaluation', 'WhileLoopEvaluation', 'DoWhileLoopEvaluation', 'ForIn/OfBodyEvaluation'];
const MAX_CHANGED = 4;

export interface Loop {
  readonly span: SourceSpan | undefined;
  /** How often its repeated steps have begun. The last time may only find that the loop is over. */
  turn: number;
  told: number;
  /** Why it ended, if a test did that. */
  verdict?: () => string;
  /** The variables that it assigns. */
  readonly changed: Map<string, Environment>;
}

export const isLoop = (frame: Frame): boolean => LOOPS.includes(frame.op);

/** The test of the next turn shows what such a store has done. */
export function isLoopsUpdate({ parent }: Frame): boolean {
  const loop = parent?.parent?.node;
  return loop?.type === 'ForStatement' && loop.update === parent?.node && !!loop.test;
}

export function noteChange(frame: Frame, name: string, env: Environment): void {
  for (let loop = frame.enclosing(isLoop); loop !== undefined; loop = loop.enclosing(isLoop)) {
    const { changed } = loop.state as Loop;
    if (changed.size < MAX_CHANGED) changed.set(name, env);
  }
}

/** Each of these algorithms ends in the step that repeats. A turn begins at its first substep. */
function firstRepeatedStep({ markers }: Pick<Algorithm, 'markers'>): unknown {
  const repeat = markers.at(-1)?.step.split('.')[0];
  return markers.find(({ step }) => step.startsWith(`${repeat}.`));
}

export function loopRules(narrator: Narrator): Rules {
  const { show } = narrator.preview;
  const turnStarts = new Map<unknown, unknown>();

  function headTurn(frame: Frame, text: () => string): void {
    narrator.head(frame, { kind: 'turn', span: (frame.state as Loop).span, marker: frame.marker, text });
  }

  function beginBody(frame: Frame, detail?: () => string): void {
    const loop = frame.state as Loop;
    const { turn } = loop;
    headTurn(frame, () => `turn ${turn}${detail?.() ?? ''}`);
    if (frame.fold !== undefined) return;
    loop.told++;
    narrator.open(frame);
  }

  function finish(frame: Frame): void {
    const { span, turn, told, verdict, changed } = frame.state as Loop;
    const { result, op, marker, parent } = frame;
    const isCutShort = isAbrupt(result) || op === 'DoWhileLoopEvaluation';
    const turns = isCutShort ? turn : turn - 1;
    const text = (): string => {
      const values = [...changed].flatMap(([name, env]) => {
        const value = isVisible(env, frame.context) ? peekBinding(env, name) : ABSENT;
        return value === ABSENT || told >= turns ? [] : `${name} = ${show(value)}`;
      });
      const ending = isAbrupt(result)
        ? `${result.type} ends the loop in turn ${turns}`
        : `the loop ends after ${counted(turns, 'turn')}`;
      const folded = told < turns ? ` (${turns - told} folded)` : '';
      return `${ending}${folded}${verdict ? `: ${verdict()}` : ''}${values.length > 0 ? `; now ${values.join(', ')}` : ''}`;
    };
    frame.heading = undefined;
    frame.fold = parent?.fold;
    if (parent?.attention !== 'none') narrator.say(frame, { kind: 'loop', span, marker, text });
  }

  const rule: Rule = {
    enter(frame) {
      const isLoopNode = ({ node }: Frame): boolean => node?.type.startsWith('For') === true;
      const own = frame.op === 'ForIn/OfBodyEvaluation' ? frame.parent : frame;
      const span = own && (frame === own || isLoopNode(own)) ? own.node : frame.node;
      frame.state = { span, turn: 0, told: 0, changed: new Map() } satisfies Loop;
      frame.mayRecur = true;
      if (!turnStarts.has(frame.algorithm)) turnStarts.set(frame.algorithm, firstRepeatedStep(frame.algorithm));
    },
    step(frame) {
      if (markerAt(frame.marker)[1] !== turnStarts.get(frame.algorithm)) return;
      const loop = frame.state as Loop;
      const turn = ++loop.turn;
      if (frame.attention === 'none') return headTurn(frame, () => `turn ${turn}`);
      narrator.release();
      narrator.countRun(frame, loop.span, 'turn');
      const hasTest = frame.op === 'ForIn/OfBodyEvaluation' || (frame.node as ForStatement).test;
      if (frame.op === 'DoWhileLoopEvaluation' || !hasTest) beginBody(frame);
      else headTurn(frame, () => `before turn ${turn}`);
    },
    decide(frame) {
      const { test } = frame.node as ForStatement;
      const verdict = test ? verdictOf(narrator, frame, test) : undefined;
      const goesOn = frame.last?.result;
      if (verdict === undefined) return;
      frame.last = undefined;
      if (!goesOn) (frame.state as Loop).verdict = verdict;
      else if (frame.op !== 'DoWhileLoopEvaluation') beginBody(frame, () => `: ${verdict()}`);
    },
    bind(frame, name, value) {
      if (name === 'nextValue') beginBody(frame, () => `, with ${show(value)}`);
    },
    exit: finish,
    fail: finish,
  };
  return Object.fromEntries(LOOPS.map((op) => [op, rule]));
}
