/**
 * What the parser was doing when it failed. A text that does not parse is parsed once more with the parser's calls on
 * record, so a correct program pays nothing for it.
 */
import type { TokenType } from 'acorn';
import type { SyntaxRule } from '../../trace/index.ts';
import { ParseError } from '../parse-error.ts';
import type { GoalParser } from '../plugins/goals.ts';

/** One call of a method of the parser, with the token and the number of scopes at its start. */
export interface Call {
  readonly method: string;
  readonly args: readonly unknown[];
  readonly caller: Call | undefined;
  readonly start: number;
  readonly token: TokenType;
  readonly tokenValue: unknown;
  readonly scopeCount: number;
  /** The latest of its own calls to have returned. */
  finished?: { readonly method: string; readonly result: unknown };
}

export interface Surroundings {
  /** Of the nearest function, field initializer, static block, script or module. */
  readonly flags: number;
  readonly canAwait: boolean;
  readonly inGenerator: boolean;
}

export function surroundingsOf(parser: GoalParser): Surroundings {
  return { flags: parser.currentVarScope().flags, canAwait: parser.canAwait, inGenerator: parser.inGenerator };
}

export interface Failure {
  /** As the parser raised it. */
  readonly error: ParseError;
  /** In the state in which it failed. */
  readonly parser: GoalParser;
  /** The calls that were under way, innermost first. */
  readonly calls: readonly Call[];
  /** The call that read the previous token, if that is a name or ends parentheses or a subscript. */
  readonly previous: Call | undefined;
  /** Where the previous token stood, if it was read as a variable. An arrow function or initializer may have ended since. */
  readonly variable: Surroundings | undefined;
}

/** What to say of a failure. Whatever is left out stays as it was raised, with no rule. */
export interface Diagnosis {
  readonly message?: string;
  readonly rule?: SyntaxRule;
  readonly range?: { readonly start: number; readonly end: number };
}

/** A message as the parser raises it, and its diagnosis. The groups of the pattern follow the failure. Undefined passes it on. */
export type Diagnoser = readonly [RegExp, (failure: Failure, ...groups: string[]) => Diagnosis | undefined];

type Recording = GoalParser & {
  currentCall?: Call;
  latestOperand?: { call: Call; end: number };
  latestVariable?: Surroundings & { end: number };
};
type Method = (this: Recording, ...args: unknown[]) => unknown;

const RECORDED_METHODS = /^(?:parse|check|expect|toAssignable|declareName$|semicolon$|buildBinary$)/;
const OPERAND_METHODS = ['parseIdent', 'parseParenAndDistinguishExpression', 'parseSubscript'];

function recorded(method: string, original: Method): Method {
  return function (...args) {
    const { currentCall: caller, start, type: token, value: tokenValue } = this;
    const call = { method, args, caller, start, token, tokenValue, scopeCount: this.scopeStack.length };
    this.currentCall = call;
    const result = original.apply(this, args);
    this.currentCall = caller;
    if (caller !== undefined) caller.finished = { method, result };
    if (OPERAND_METHODS.includes(method) && start < this.start) this.latestOperand = { call, end: this.lastTokEnd };
    if (method === 'parseIdent' && caller?.method === 'parseExprAtom') {
      this.latestVariable = { ...surroundingsOf(this), end: this.lastTokEnd };
    }
    return result;
  };
}

const recordingPrototypes = new WeakMap<object, object>();

function recordingPrototypeOf(prototype: Record<string, Method>): object {
  const known = recordingPrototypes.get(prototype);
  if (known !== undefined) return known;
  const recording: Record<string, Method> = Object.create(prototype);
  for (let holder = prototype; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (RECORDED_METHODS.test(name)) recording[name] = recorded(name, prototype[name]);
    }
  }
  recordingPrototypes.set(prototype, recording);
  return recording;
}

/** Parses with a new parser, and tells how it failed. Undefined if recording took more stack than there is. */
export function recordFailure(fresh: GoalParser, parse: (parser: GoalParser) => unknown): Failure | undefined {
  const parser: Recording = Object.setPrototypeOf(fresh, recordingPrototypeOf(Object.getPrototypeOf(fresh)));
  try {
    parse(parser);
  } catch (error) {
    if (!(error instanceof ParseError)) return undefined;
    const calls: Call[] = [];
    for (let call = parser.currentCall; call !== undefined; call = call.caller) calls.push(call);
    const { latestOperand, latestVariable, lastTokEnd } = parser;
    const previous = latestOperand?.end === lastTokEnd ? latestOperand.call : undefined;
    return {
      error,
      parser,
      calls,
      previous,
      variable: latestVariable?.end === lastTokEnd ? latestVariable : undefined,
    };
  }
  return undefined;
}

export function innermost({ calls }: Failure, ...methods: string[]): Call | undefined {
  return calls.find(({ method }) => methods.includes(method));
}

/** The innermost call that reads tokens, as against one that checks what was read. */
export function readingCall({ calls }: Failure): Call {
  return calls.find(({ method }) => method.startsWith('parse')) as Call;
}

/** The node that a call was given to fill in or to check. */
export function nodeOf<Node>(call: Call): Node {
  return call.args[0] as Node;
}
