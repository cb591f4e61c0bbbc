/**
 * How patterns run. The spec's matchers call their continuations, and keep what is left to try in the call stack, which
 * would overflow on a long input. Here a matcher is given its continuation once, before any input; a continuation returns
 * the next one instead of calling it; and what is left to try lies on a stack of choices. There is one MatchState, changed
 * in place, with a trail of the changes so that backtracking can undo them.
 */

import { type InputChars, type RegExpRecord, throwRangeError } from '../index.ts';
import { FirstUnits } from './first-units.ts';

export type MatchDirection = 'forward' | 'backward';

export interface MatcherContinuation {
  /** Does one piece of work, and returns what is to follow. Undefined is ~failure~. */
  readonly step: (state: MatchState) => MatcherContinuation | undefined;
  readonly firstUnits: FirstUnits;
}

export interface Matcher {
  /** The continuation that matches this, and then goes on with `c`. */
  readonly followedBy: (c: MatcherContinuation) => MatcherContinuation;
  /** Present if all that the matcher does is to consume one of these characters, going forward. */
  readonly forwardChars?: InputChars;
}

export function matcherContinuation(firstUnits: FirstUnits, step: MatcherContinuation['step']): MatcherContinuation {
  return { step, firstUnits };
}

/** The continuation that accepts any state. */
export const MATCH_FOUND: MatcherContinuation = matcherContinuation(FirstUnits.any, () => MATCH_FOUND);

/** The value of a register that holds nothing. */
export const UNSET_REGISTER = -1;

/** The register for the start of the capture with this parenIndex. The next one is for its end. */
export function captureRegister(parenIndex: number): number {
  return 2 * parenIndex;
}

/** The first of the two registers of a quantified term. They lie after those of the captures. */
export function quantifierRegister(regexpRecord: RegExpRecord, quantifiersBefore: number): number {
  return captureRegister(regexpRecord.capturingGroupsCount) + 2 * quantifiersBefore;
}

const INITIAL_STACK_SIZE = 1 << 12;
/** In 32-bit numbers: 256 MiB each for the choices and the trail. */
const MAX_STACK_SIZE = 1 << 26;
const CHOICE_SIZE = 3;

function grown(stack: Int32Array): Int32Array {
  if (stack.length >= MAX_STACK_SIZE) throwRangeError('the regular expression needs too much memory for backtracking');
  const larger = new Int32Array(stack.length * 2);
  larger.set(stack);
  return larger;
}

export class MatchState {
  input = '';
  /** Counts code units, also where characters are code points. */
  endIndex = 0;
  /** What was noted with the choice that has just been taken up. */
  choiceNote = 0;

  /** The captures and the state of the quantifiers. Between matches all are unset. */
  private readonly registers: number[] = [];
  /** Pairs of a register and the value that it had. */
  private trail: Int32Array = new Int32Array(INITIAL_STACK_SIZE);
  private trailLength = 0;
  private choiceContinuations: MatcherContinuation[] = [];
  /** For each choice: the end index, the length of the trail, and a note. */
  private choiceStates: Int32Array = new Int32Array(INITIAL_STACK_SIZE);
  private choiceCount = 0;

  /** Makes sure that the registers below `count` exist. */
  reserve(count: number): void {
    while (this.registers.length < count) this.registers.push(UNSET_REGISTER);
  }

  get(register: number): number {
    return this.registers[register];
  }

  set(register: number, value: number): void {
    const previous = this.registers[register];
    if (previous === value) return;
    if (this.trailLength === this.trail.length) this.trail = grown(this.trail);
    this.trail[this.trailLength++] = register;
    this.trail[this.trailLength++] = previous;
    this.registers[register] = value;
  }

  /** A copy of the start and end of the first `count` captures. */
  captures(count: number): number[] {
    const captures: number[] = [];
    for (let register = 0; register < captureRegister(count); register++) captures.push(this.registers[register]);
    return captures;
  }

  /** If what follows fails, the state as it is now goes to `fallback`. */
  onFailure(fallback: MatcherContinuation, note = 0): void {
    const at = this.choiceCount * CHOICE_SIZE;
    if (at + CHOICE_SIZE > this.choiceStates.length) this.choiceStates = grown(this.choiceStates);
    this.choiceStates[at] = this.endIndex;
    this.choiceStates[at + 1] = this.trailLength;
    this.choiceStates[at + 2] = note;
    this.choiceContinuations[this.choiceCount++] = fallback;
  }

  /**
   * Runs a continuation that ends in MATCH_FOUND. Success leaves no choice to come back to, and failure leaves the
   * registers as they were.
   */
  run(start: MatcherContinuation): boolean {
    const { choiceCount, trailLength } = this;
    let next = start;
    while (next !== MATCH_FOUND) {
      const following = next.step(this);
      if (following !== undefined) next = following;
      else if (this.choiceCount > choiceCount) next = this.backtrack();
      else {
        this.undoTo(trailLength);
        return false;
      }
    }
    this.choiceCount = choiceCount;
    return true;
  }

  /** Forgets the match, however it ended, and gives back the memory that a long one took. */
  reset(): void {
    this.undoTo(0);
    this.input = '';
    this.choiceCount = 0;
    if (this.trail.length > INITIAL_STACK_SIZE) this.trail = new Int32Array(INITIAL_STACK_SIZE);
    if (this.choiceStates.length > INITIAL_STACK_SIZE) {
      this.choiceStates = new Int32Array(INITIAL_STACK_SIZE);
      this.choiceContinuations = [];
    }
  }

  private backtrack(): MatcherContinuation {
    const at = --this.choiceCount * CHOICE_SIZE;
    this.endIndex = this.choiceStates[at];
    this.undoTo(this.choiceStates[at + 1]);
    this.choiceNote = this.choiceStates[at + 2];
    return this.choiceContinuations[this.choiceCount];
  }

  private undoTo(trailLength: number): void {
    const { registers, trail } = this;
    for (let at = this.trailLength - 2; at >= trailLength; at -= 2) registers[trail[at]] = trail[at + 1];
    this.trailLength = trailLength;
  }
}

/** The only one. No guest code runs during a match, so matches never overlap. */
export const theMatchState = new MatchState();
