/** Reads from the wording of a step what it can do. */
import type { SpecStep } from '../../src/report/spec-source/steps.ts';

const isRemark = ({ text }: SpecStep): boolean => /^(Assert|NOTE|Note)\b/.test(text);

/** Without code and literal strings, which can hold a `?` or a keyword. */
const wordsOf = ({ text }: SpecStep): string => text.replace(/`[^`]+`|\*"[^"]*"\*/g, 'x');

const says = (step: SpecStep, pattern: RegExp): boolean => !isRemark(step) && pattern.test(wordsOf(step));

const THROWS = /(?<![\w|\]])\? |\b[Tt]hrow (an? |_)|\b[Rr]eturn ThrowCompletion\(|\bIfAbrupt\w+\(/;
const RUNS_CODE = /\b[Pp]erform\b|\b(Completion|Await|Yield|Call|Construct)\(|Evaluation of\b/;
const CHANGES_STATE =
  /\b[Ss]et (\S+\]\]|the [^,]*) to\b|\b([Aa]ppend|[Pp]repend|[Ii]nsert|[Aa]dd|[Rr]emove|[Rr]eplace)\b.*\b(to|from|of|in|into) \S+\]\]|^(Suspend|Resume|Push|Pop|Create)\b/;

export const canThrow = (step: SpecStep): boolean => says(step, THROWS);

/** Whether it does more than work out a value. */
export const hasEffect = (step: SpecStep): boolean =>
  [THROWS, RUNS_CODE, CHANGES_STATE].some((pattern) => says(step, pattern));

export const isBranch = (step: SpecStep): boolean => says(step, /^(If|Else|Otherwise|For each|Repeat|While)\b/);

export const canReturn = (step: SpecStep): boolean => says(step, /(^R|[,;] r|else r|otherwise r)eturn\b/);

/** `? Name(`, `? Name of`, `? _x_.Name(` or `? _x_.[[Name]](`. */
const CHECKED_CALL = /(?<![\w|\]])\? (_\w+_(?:\.\[\[\w+\]\])*\.)?(?:\[\[)?([A-Z][\w:/]*)(?:\]\])?(\(| of )/g;

/**
 * The operations that the step calls with `?`, in the order in which they are called, so an argument comes before the
 * operation that takes it. A method has a dot before its name. There is a list for each arm of an If with an Else.
 */
export function checkedCalls(step: SpecStep): string[][] {
  if (isRemark(step)) return [];
  return wordsOf(step)
    .split(/[;.] (?:[Ee]lse|[Oo]therwise)\b/)
    .map((arm) =>
      [...arm.matchAll(CHECKED_CALL)]
        .map(({ 0: whole, 1: receiver, 2: name, 3: opener, index }) => ({
          name: `${receiver ? '.' : ''}${name.replace(/\W/g, '')}`,
          end: opener === '(' ? endOfArguments(arm, index + whole.length) : index,
        }))
        .sort((first, second) => first.end - second.end)
        .map(({ name }) => name),
    )
    .filter((names) => names.length > 0);
}

function endOfArguments(text: string, start: number): number {
  let depth = 1;
  let index = start;
  for (; index < text.length && depth > 0; index++) depth += text[index] === '(' ? 1 : text[index] === ')' ? -1 : 0;
  return index;
}
