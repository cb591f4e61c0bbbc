/** Variables: each store, and the reads whose value the text around them does not explain. */

import type { AnyNode, UpdateExpression } from 'acorn';
import { ECMAScriptFunction } from '../../../evaluator/index.ts';
import {
  agent,
  type Environment,
  FunctionEnvironment,
  GlobalEnvironment,
  isObject,
  ObjectEnvironment,
  RealmFunction,
  type Reference,
  UNRESOLVABLE,
  type Value,
} from '../../../spec/index.ts';
import { type SourceSpan } from '../../../trace/index.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';
import { ABSENT, chainFrom, isMutable, peekBinding } from './environments.ts';
import { isLoop, isLoopsUpdate, type Loop, noteChange } from './loops.ts';

/** A binding that was made on entry to its scope, and has not been assigned since. */
interface Hoisted {
  readonly marker: number;
  readonly lapses: number;
}

const isInstantiation = ({ op }: Frame): boolean =>
  op.endsWith('DeclarationInstantiation') || op === 'InitializeEnvironment';
const contains = (outer: SourceSpan | undefined, inner: SourceSpan | undefined): boolean =>
  outer !== undefined && outer.file === inner?.file && outer.start <= inner.start && inner.end <= outer.end;

/** What a `++` or `--` whose value is used gives. */
export function updateRemark({ parent }: Frame): string {
  const node = parent?.node as UpdateExpression | undefined;
  const user = parent?.enclosing(({ node: outer }) => outer !== undefined && outer !== node)?.node?.type;
  const isDiscarded = user === 'ExpressionStatement' || user === 'ForStatement';
  return node?.type === 'UpdateExpression' && !node.prefix && !isDiscarded
    ? '; the expression gives the old value'
    : '';
}

export class VariableTeller {
  private readonly hoisted = new WeakMap<Environment, Map<string, Hoisted>>();
  /** For the environments that loops make, the turn of each. */
  private readonly turns = new WeakMap<Environment, number>();

  constructor(private readonly narrator: Narrator) {}

  rules(): Rules {
    const onEntry = (env: (frame: Frame) => unknown, nameIndex: number): Rule => ({
      exit: (frame) => this.bound(frame, env(frame) as Environment, frame.args[nameIndex] as string),
    });
    const global = onEntry(({ args }) => args[0], 1);
    const local = onEntry(({ self }) => self, 0);
    return {
      CreateGlobalVarBinding: global,
      CreateGlobalFunctionBinding: global,
      InitializeBinding: local,
      SetMutableBinding: local,
      InitializeReferencedBinding: {
        exit: (frame) => this.initialized(frame, (frame.args[0] as Reference).referencedName as string, frame.args[1]),
      },
      InitializeBoundName: {
        exit: (frame) => {
          const [name, value, env] = frame.args as [string | { name: string }, Value, unknown];
          if (env !== undefined) this.initialized(frame, typeof name === 'string' ? name : name.name, value);
        },
      },
      NewDeclarativeEnvironment: {
        exit: (frame) => {
          const { parent } = frame;
          const isCopy = parent?.op === 'CreatePerIterationEnvironment';
          const loop = isCopy ? parent.parent : parent;
          // A copy is made before its turn begins.
          if (loop && isLoop(loop))
            this.turns.set(frame.result as Environment, (loop.state as Loop).turn + Number(isCopy));
        },
      },
    };
  }

  read(frame: Frame, ref: Reference): void {
    const { narrator } = this;
    const { result, position } = frame;
    const [env, name] = [ref.base as Environment, ref.referencedName as string];
    const say = (marker: number, text: () => string): void =>
      narrator.say(frame, { kind: 'read', span: position, marker, text });
    const shown = (): string => `${name} is ${narrator.preview.show(result)}`;
    const own = this.functionEnvironment(env);
    const hoisted = this.hoisted.get(env)?.get(name);
    if (hoisted?.lapses === narrator.lapses) {
      if (result === undefined)
        return say(
          hoisted.marker,
          () => `${shown()}: its var is hoisted to the top of ${this.scopeOf(env)}, and nothing is assigned yet`,
        );
      const source = result instanceof ECMAScriptFunction ? result.sourceText : undefined;
      if (source && position && own === undefined && source.start > position.start)
        return say(
          hoisted.marker,
          () =>
            `${name} is hoisted: the declaration on line ${source.file.locate(source.start).line} took effect on entry to the scope`,
        );
    }
    const { marker } = frame.innermost(({ op }) => op === 'GetBindingValue');
    if (env instanceof ObjectEnvironment) return say(marker, () => `${shown()}, a property of the with object`);
    const isUpdated =
      ['UpdateExpression', 'AssignmentExpression'].includes(frame.parent?.node?.type ?? '') &&
      frame.parent?.node?.start === position?.start;
    if (own === undefined || isObject(result as Value) || isUpdated || frame.parent?.node?.type === 'UpdateExpression')
      return;
    const turn = this.turns.get(env);
    if (turn !== undefined) say(marker, () => `${shown()}: turn ${turn} of the loop has its own ${name}`);
    else if (isMutable(env, name))
      say(marker, () => `${shown()} by now: the function sees the variable of ${this.scopeOf(env)}, not a copy`);
  }

  beginWrite(frame: Frame, { base, referencedName }: Reference): void {
    frame.state = base === UNRESOLVABLE ? ABSENT : peekBinding(base as Environment, referencedName as string);
  }

  endWrite(frame: Frame, ref: Reference): void {
    const { narrator } = this;
    const { show } = narrator.preview;
    const { site, state: old } = frame;
    const [name, value] = [ref.referencedName as string, frame.args[1]];
    const say = (marker: number, variant: string, text: () => string): void =>
      narrator.say(frame, { kind: 'store', span: site, marker, variant, text });
    if (ref.base === UNRESOLVABLE) {
      const marker = frame.last?.calledAt ?? frame.marker;
      return say(
        marker,
        name,
        () => `${name} is not declared, so sloppy code creates the global ${name} = ${show(value)}`,
      );
    }
    const env = ref.base as Environment;
    const isFirstStore = this.hoisted.get(env)?.delete(name);
    const wasHoisted = isFirstStore && old === undefined;
    const now = peekBinding(env, name);
    if (now !== ABSENT && !Object.is(now, value)) {
      const { testedMarker: marker } = frame.innermost(
        (inner) => inner.op === 'SetMutableBinding' || inner.op === 'Set' || inner.result === false,
      );
      return say(marker, name, () => `has no effect: ${name} is read-only, and sloppy code ignores the failure`);
    }
    noteChange(frame, name, env);
    const brief = narrator.takeHeld(value, site);
    if (this.isToldAlready(frame, value) || isLoopsUpdate(frame)) return;
    const over = (): string => (old === ABSENT || wasHoisted ? '' : `, over ${show(old)}`);
    // The declaration may stand further down, and hide an outer variable that the author meant.
    const isLocal =
      isFirstStore && frame.parent?.node?.type === 'AssignmentExpression' && !(env instanceof GlobalEnvironment);
    const owner = (): string => (isLocal ? `; the name is declared in ${this.scopeOf(env)}` : '');
    const where = env instanceof ObjectEnvironment ? ' on the with object' : '';
    say(
      frame.calledAt,
      name,
      () =>
        `sets ${name} = ${brief ? `${brief} → ` : ''}${show(value)}${where}${over()}${owner()}${updateRemark(frame)}`,
    );
  }

  private initialized(frame: Frame, name: string, value: unknown): void {
    const { narrator } = this;
    const { site } = frame;
    const isItsText = value instanceof RealmFunction && contains(site, value.sourceText);
    const skipsDefault = value === null && (site as AnyNode | undefined)?.type === 'AssignmentPattern';
    if (isItsText || frame.parent?.op.includes('Class') || (!skipsDefault && this.isToldAlready(frame, value))) return;
    const brief = narrator.takeHeld(value, site);
    const text = (): string =>
      `initializes ${name} = ${brief ? `${brief} → ` : ''}${narrator.preview.show(value)}${skipsDefault ? ': only undefined takes the default' : ''}`;
    narrator.say(frame, { kind: 'store', span: site, marker: frame.calledAt, variant: name, text });
  }

  /** An argument is in the row of its call, an exception in that of its catch, and a loop's value in that of its turn. */
  private isToldAlready(frame: Frame, value: unknown): boolean {
    const isOwner = (outer: Frame): boolean =>
      isLoop(outer) ||
      isInstantiation(outer) ||
      outer.op === 'CatchClauseEvaluation' ||
      (outer.op === 'Evaluation' && outer.node?.type.endsWith('Statement') === true);
    const owner = frame.enclosing(isOwner);
    if (owner === undefined) return false;
    if (isLoop(owner))
      return (
        owner.op === 'ForIn/OfBodyEvaluation' &&
        frame.site?.start !== undefined &&
        frame.site.start < (owner.args[1] as SourceSpan).start &&
        Object.is(owner.locals?.nextValue, value)
      );
    if (owner.op === 'CatchClauseEvaluation') return owner.args.includes(value);
    if (owner.op !== 'FunctionDeclarationInstantiation') return false;
    const isPlain = frame.enclosing(({ node }) => node !== undefined && node.type.endsWith('Pattern')) === undefined;
    return (owner.args[1] as unknown[]).includes(value) || (value === undefined && isPlain);
  }

  /** A binding has got a value by some other way than an assignment or a declaration's own statement. */
  private bound(frame: Frame, env: Environment, name: string): void {
    const { parent } = frame;
    if (parent === undefined) return;
    if (isInstantiation(parent)) {
      if (!this.hoisted.has(env)) this.hoisted.set(env, new Map());
      this.hoisted.get(env)?.set(name, { marker: frame.calledAt, lapses: this.narrator.lapses });
    } else if (
      frame.op === 'SetMutableBinding' &&
      !['PutValue', '[[DefineOwnProperty]]'].includes(parent.op) &&
      !parent.op.endsWith('Binding')
    ) {
      this.hoisted.get(env)?.delete(name);
      const text = (): string => `also sets the variable ${name} = ${this.narrator.preview.show(frame.args[1])}`;
      this.narrator.say(frame, { kind: 'store', span: frame.position, marker: frame.calledAt, text });
    }
  }

  /** The environment of the running function, if `env` lies outside it. */
  private functionEnvironment(env: Environment): Environment | undefined {
    for (const each of chainFrom(agent.running.lexicalEnvironment)) {
      if (each === env) return undefined;
      if (each instanceof FunctionEnvironment) return each;
    }
    return undefined;
  }

  private scopeOf(env: Environment): string {
    if (env instanceof GlobalEnvironment) return 'the script';
    const owner = [...chainFrom(env)].find((each) => each instanceof FunctionEnvironment);
    if (owner === undefined) return 'the code around it';
    const name = this.narrator.preview.nameOf(owner.functionObject);
    return name === '' ? 'its function' : `function ${name}`;
  }
}
