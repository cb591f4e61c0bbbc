/** Calls of the user's functions, and the calls that the user's code makes of packages and built-in functions. */

import type { CallExpression } from 'acorn';
import {
  type DecoratorDefinition,
  type ECMAScriptFunction,
  type SourceTextModuleRecord,
} from '../../../evaluator/index.ts';
import {
  type BoundFunction,
  BuiltinFunction,
  isObject,
  type ObjectValue,
  RealmFunction,
  type ScriptOrModule,
  TailCall,
  type Value,
} from '../../../spec/index.ts';
import { cut, type SourceFile, type SourceSpan, shortText, textOf } from '../../../trace/index.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';

/** What a function is to the algorithm that calls it. */
const ROLES: Readonly<Record<string, string>> = {
  IteratorClose: 'closes the iterator:',
  AsyncIteratorClose: 'closes the iterator:',
  DisposeResources: 'disposes:',
  ApplyDecoratorsToElementDefinition: 'applies the decorator',
  ApplyDecoratorsToClassDefinition: 'applies the decorator',
  InitializeFieldOrAccessor: "calls a decorator's initializer",
  InitializeInstanceElements: "calls a decorator's initializer",
  ClassDefinitionEvaluation: 'the default constructor calls',
};
const ACCESSING = ['OrdinaryGet', 'OrdinarySetWithOwnDescriptor', 'PrivateGet', 'PrivateSet'];
const CALL_NODES = ['CallExpression', 'NewExpression', 'TaggedTemplateExpression'];

const CONTINUED = Symbol('continued');
const MAX_RECEIVER_TEXT = 28;

/** Where a call is made, and by which step. */
interface Origin {
  readonly span: SourceSpan | undefined;
  readonly marker: number;
  /** Whether the program's text has the call. */
  readonly isWritten: boolean;
  readonly caller: Frame | undefined;
  readonly isTailCall?: true;
  /** The call of a package's function that has ended in this one, and whose row waits for its result. */
  readonly from?: Frame;
}

const links = new WeakMap<SourceSpan, SourceSpan>();

/** In a chain of calls, each is known by its own link: `.then(f)`. */
export function linkOf(span: SourceSpan): SourceSpan {
  const { type, callee } = span as CallExpression;
  if (type !== 'CallExpression' || callee.type !== 'MemberExpression' || callee.computed) return span;
  if (callee.object.type !== 'CallExpression' && callee.property.start - span.start < 20) return span;
  if (!links.has(span)) links.set(span, { file: span.file, start: callee.property.start - 1, end: span.end });
  return links.get(span) as SourceSpan;
}

/** Whether the text goes on to use the value of the call. */
function isUsed({ request: { parent } }: Frame): boolean {
  const user = parent?.enclosing(({ node }) => node !== undefined && node !== parent.node)?.node?.type;
  return parent?.op === 'EvaluateCall' && user !== undefined && user !== 'ExpressionStatement';
}

const usesThis = new WeakMap<SourceSpan, boolean>();

function mentionsThis(code: SourceSpan): boolean {
  if (!usesThis.has(code)) usesThis.set(code, textOf(code).includes('this'));
  return usesThis.get(code) as boolean;
}

/** The function of a CommonJS module is the whole of its file. */
const isCommonJSWrapper = ({ file, start, end }: SourceSpan): boolean =>
  start === 0 && end === file.text.length && !file.name.startsWith('<');

const fileOfFunction = (_args: unknown, func: unknown): SourceFile => {
  const { scriptOrModule, code } = func as ECMAScriptFunction;
  return (scriptOrModule ?? code).file;
};

export function callRules(narrator: Narrator): Rules {
  const { preview } = narrator;
  const { show } = preview;
  /** The call that the function which has just ended left for its caller to make. */
  let tail: (Origin & { readonly call: TailCall }) | undefined;

  function originOf(frame: Frame): Origin {
    const pending = tail;
    tail = undefined;
    if (pending?.call.func === frame.self) return pending as Origin;
    const { calledAt: marker, parent: caller } = frame.request;
    const isWritten =
      CALL_NODES.includes(caller?.node?.type ?? '') && caller?.attention === 'all' && caller.context === frame.context;
    const span = isWritten ? caller?.node : (frame.parent?.builtin?.heading?.span ?? frame.position);
    return { span: span && linkOf(span), marker, isWritten, caller };
  }

  /** A package's tail call of more code that is not the user's is part of the call that the user made. */
  function continues(frame: Frame, { from }: Origin, isForeign: boolean): boolean {
    if (from === undefined) return false;
    if (!isForeign) narrator.open(from);
    else
      Object.assign(frame, { heading: from.heading, isOpen: from.isOpen, isRepeat: from.isRepeat, state: CONTINUED });
    return isForeign;
  }

  function count(frame: Frame, { span, isWritten }: Origin, what: unknown): void {
    narrator.countRun(frame, span, what);
    frame.mayRecur ||= frame.isInCall || !isWritten;
    frame.isInCall = true;
  }

  function conclude(frame: Frame, outcome: () => string, marker?: number): void {
    const { result, heading } = frame;
    if (frame.isRepeat && !frame.isOpen && heading !== undefined) narrator.omit(frame, 'call');
    if (!(result instanceof TailCall)) return narrator.conclude(frame, outcome, marker);
    if (frame.attention === 'entries' || frame.state === CONTINUED)
      return void (tail = {
        span: heading?.span,
        marker: heading?.marker ?? frame.marker,
        isWritten: false,
        caller: undefined,
        from: frame,
        call: result,
      });
    // A function's own tail call has been noted by EvaluateCall. That of `call` or `apply` has not.
    if (tail?.call !== result)
      tail = {
        span: heading?.span,
        marker: marker ?? frame.marker,
        isWritten: heading !== undefined,
        caller: undefined,
        call: result,
      };
    else if (!frame.isRepeat) narrator.open(frame);
  }

  function verbFor({ caller, isWritten, isTailCall }: Origin, frame: Frame): string {
    if (frame.op === '[[Construct]]' && caller?.op !== 'ClassDefinitionEvaluation')
      return (caller?.node as CallExpression | undefined)?.callee?.type === 'Super' ? 'calls the parent' : 'constructs';
    if (caller === undefined || isWritten) return isTailCall ? 'tail-calls' : 'calls';
    if (caller.algorithm.clause.startsWith('sec-proxy')) return 'calls the trap';
    return caller.op === 'ClassDefinitionEvaluation' && frame.op === '[[Call]]'
      ? ROLES.InitializeFieldOrAccessor
      : (ROLES[caller.op] ?? 'calls');
  }

  function signature(frame: Frame, args: readonly unknown[], isElsewhere = false): string {
    const name = preview.nameOf(frame.self);
    const accessor = name.startsWith('get ') ? 'getter' : name.startsWith('set ') ? 'setter' : undefined;
    if (accessor) return `the ${accessor} ${name.slice(4)}(${preview.list(args)})`;
    if (name !== '') return `${name}(${preview.list(args)})`;
    const { sourceText } = frame.self as RealmFunction;
    const place = sourceText && isElsewhere ? ` of line ${sourceText.file.locate(sourceText.start).line}` : '';
    return `the function${place}${args.length > 0 ? ` with ${preview.list(args)}` : ''}`;
  }

  function tellModule(frame: Frame, file: SourceFile, hasImports = false): void {
    const text = (): string => `evaluates the module ${file.name}`;
    // A program of one module needs no such row.
    if (frame.attention === 'all' && (hasImports || !narrator.isProgram(file)))
      narrator.say(frame, { kind: 'module', span: undefined, marker: frame.calledAt, variant: file.name, text });
  }

  function enterFunction(frame: Frame): void {
    const func = frame.self as ECMAScriptFunction;
    const code = func.code ?? func.sourceText;
    const origin = originOf(frame);
    if (continues(frame, origin, frame.attention !== 'all')) return;
    // The row of the field tells its value.
    if (code.type === 'PropertyDefinition') return void (frame.mayRecur = true);
    if (!origin.isWritten && isCommonJSWrapper(code)) return tellModule(frame, code.file);
    // What a built-in function has the host or a package do is its own business.
    if (!origin.isWritten && frame.attention !== 'all' && frame.parent?.builtin !== undefined) return;
    count(frame, origin, code.file.name.startsWith('<') ? 'dynamic' : code);
    const isCall = frame.op === '[[Call]]';
    const [thisArg, args] = (isCall ? frame.args : [undefined, frame.args[0]]) as [Value, Value[]];
    const hasReceiver =
      thisArg !== undefined &&
      (frame.attention === 'all' || origin.isWritten) &&
      func.thisMode !== 'lexical' &&
      mentionsThis(code);
    const verb = verbFor(origin, frame);
    const isBare = verb.includes('decorator') && preview.nameOf(func) === '';
    const decorator = (origin.caller?.locals?.decoratorRecord as DecoratorDefinition | undefined)?.declaration;
    const { span } = origin;
    const isElsewhere =
      origin.isWritten && span?.file === code.file && (code.start < span.start || code.end > span.end);
    // The row of a job stands for the call of its handler.
    const job = [origin.caller, origin.caller?.parent].find((each) => each?.op === 'job');
    if (job?.heading?.span === func.sourceText && job !== undefined) return;
    const text = narrator.snapshot(frame, () =>
      code.type === 'StaticBlock'
        ? 'the static block runs'
        : `${verb}${isBare ? (args.length > 0 ? ` with ${preview.list(args)}` : '') : ` ${signature(frame, args, isElsewhere)}`}${hasReceiver ? ` on ${show(thisArg)}` : ''}`,
    );
    // A function that the text does not call is known by its own text.
    const isOwnText = !origin.isWritten && frame.attention === 'all' && !ACCESSING.includes(origin.caller?.op ?? '');
    narrator.head(frame, {
      kind: 'call',
      span: decorator ?? (isOwnText ? (func.sourceText ?? code) : origin.span),
      marker: origin.marker,
      text,
    });
  }

  const functionRule: Rule = {
    fileOf: fileOfFunction,
    enter: enterFunction,
    exit(frame) {
      const { result, locals, op } = frame;
      if (op === '[[Call]]')
        return conclude(frame, () =>
          result === undefined && frame.isOpen && !isUsed(frame) ? '' : `→ ${show(result)}`,
        );
      const returned = (frame.self instanceof BuiltinFunction ? undefined : locals?.result) as Value;
      const remark =
        isObject(returned) && returned !== locals?.thisArg
          ? ': an object that the constructor returns replaces this'
          : !isObject(returned) && returned !== undefined
            ? `: a returned ${show(returned)} is ignored, as it is no object`
            : '';
      const isOutermost = frame.args[1] === frame.self;
      conclude(
        frame,
        () => (isOutermost || remark ? `→ ${show(result)}${remark}` : ''),
        remark ? frame.marker : undefined,
      );
    },
  };

  /** Of the calls that the specification makes itself, only those of accessors and of functions it was handed are told. */
  function isTold({ isWritten, caller }: Origin, { self, parent, args, context }: Frame): boolean {
    const outer = parent?.builtin;
    if (isWritten || caller?.op.endsWith('IteratorClose')) return true;
    if (outer !== undefined)
      return outer.args.flat().includes(self) && outer.op === '[[Call]]' && outer.args[0] !== self;
    return (
      args[0] !== context?.realm.globalObject &&
      ACCESSING.includes(caller?.op ?? '') &&
      caller?.enclosing(({ op }) => op === 'GetValue' || op === 'PutValue') !== undefined
    );
  }

  function enterBuiltin(frame: Frame): void {
    const func = frame.self as BuiltinFunction;
    // A class with no constructor of its own.
    if (func.sourceText !== undefined) return enterFunction(frame);
    const origin = originOf(frame);
    if (continues(frame, origin, true) || frame.isQuiet || !isTold(origin, frame)) {
      frame.isQuietInside = true;
      frame.builtin ??= frame;
      return;
    }
    frame.builtin = frame;
    count(frame, origin, func.initialName);
    const isCall = frame.op === '[[Call]]';
    const [thisArg, args] = (isCall ? frame.args : [undefined, frame.args[0]]) as [Value, Value[]];
    const { callee } = (origin.isWritten ? (origin.caller?.node ?? {}) : {}) as Partial<CallExpression>;
    const text = narrator.snapshot(frame, () => {
      const name = preview.nameOf(func) || (callee ? cut(shortText(callee), 20) : 'a built-in function');
      if (name.startsWith('get ') || name.startsWith('set '))
        return `calls ${signature(frame, args)} on ${show(thisArg)}`;
      return `${origin.caller?.op.endsWith('IteratorClose') ? `${ROLES.IteratorClose} ` : ''}${isCall ? '' : 'new '}${receiverText(thisArg, callee)}${name}(${preview.list(args)})`;
    });
    const watched = frame.fold === undefined ? [thisArg, args[0]].filter(isObject) : [];
    frame.state = { printCount: narrator.printCount, before: watched.map((each) => [each, show(each)] as const) };
    narrator.head(frame, { kind: 'call', span: origin.span, marker: origin.marker, text });
  }

  /** A large receiver that is no collection is better known by its text. */
  function receiverText(receiver: Value, callee: CallExpression['callee'] | undefined): string {
    if (receiver === undefined) return '';
    const text = (receiver instanceof RealmFunction && preview.nameOf(receiver)) || show(receiver);
    const isLarge = text.length > MAX_RECEIVER_TEXT && text.startsWith('{');
    return `${isLarge && callee?.type === 'MemberExpression' ? cut(shortText(callee.object), MAX_RECEIVER_TEXT) : text}.`;
  }

  function exitBuiltin(frame: Frame): void {
    if ((frame.self as BuiltinFunction).sourceText !== undefined) return functionRule.exit?.(frame);
    if (frame.heading === undefined) return;
    if (frame.state === CONTINUED) return conclude(frame, () => `→ ${show(frame.result)}`);
    const { result, isOpen } = frame;
    const { printCount, before } = frame.state as { printCount: number; before: [ObjectValue, string][] };
    const steps =
      frame.last?.last?.algorithm.file.startsWith('src/builtins') || frame.last?.last?.op === 'CreateResolvingFunctions'
        ? frame.last.last
        : undefined;
    // Its output is its row. A function of the host has no steps, and what it queues has a row.
    if (steps === undefined && !(result instanceof TailCall) && (printCount !== narrator.printCount || isOpen)) return;
    const outcome = (): string => {
      const changed = before.find(([obj, text]) => obj !== result && show(obj) !== text)?.[0];
      const isIdle = steps?.op === 'CreateResolvingFunctions' && steps.last === undefined;
      const reason = isIdle
        ? 'has no effect, as the promise is already resolved'
        : steps?.op === 'CreateResolvingFunctions'
          ? undefined
          : steps?.earlyEnd;
      const remark = changed && !isOpen ? `; it is now ${show(changed)}` : reason ? `: ${reason}` : '';
      return result === undefined && remark === '' && isOpen ? '' : `→ ${show(result)}${remark}`;
    };
    conclude(frame, outcome, steps?.marker);
  }

  const builtinRule: Rule = {
    enter: enterBuiltin,
    exit: exitBuiltin,
  };

  return {
    'sec-ecmascript-function-objects-call-thisargument-argumentslist': functionRule,
    'sec-ecmascript-function-objects-construct-argumentslist-newtarget': functionRule,
    'sec-built-in-function-objects-call-thisargument-argumentslist': builtinRule,
    'sec-built-in-function-objects-construct-argumentslist-newtarget': builtinRule,
    'sec-bound-function-exotic-objects-call-thisargument-argumentslist': {
      enter: (frame) => void (frame.state = originOf(frame)),
      step(frame) {
        const text = (): string =>
          `a bound function: this is ${show((frame.self as BoundFunction).boundThis)}, whatever the call gives`;
        const { span } = frame.state as Origin;
        if (frame.marker === frame.firstMarker) narrator.say(frame, { kind: 'this', span, marker: frame.marker, text });
      },
      exit({ result, state, marker }) {
        if (result instanceof TailCall) tail = { ...(state as Origin), marker, call: result };
      },
    },
    // Their variables say which decorator is being applied.
    ApplyDecoratorsToElementDefinition: {},
    ApplyDecoratorsToClassDefinition: {},
    EvaluateCall: {
      exit({ result, node, marker }) {
        if (result instanceof TailCall)
          tail = {
            span: node && linkOf(node),
            marker,
            isWritten: true,
            caller: undefined,
            isTailCall: true,
            call: result,
          };
      },
    },
    ScriptEvaluation: { fileOf: ([script]) => (script as ScriptOrModule).file },
    ExecuteModule: {
      fileOf: (_args, module) => (module as SourceTextModuleRecord).file,
      enter(frame) {
        const { file, requestedModules } = frame.self as SourceTextModuleRecord;
        tellModule(frame, file, requestedModules.length > 0);
      },
    },
  };
}
