/** Operators: the values that they got, what they gave, and the rule that decided it. */

import type { BinaryExpression, UnaryExpression } from 'acorn';
import { isNullish, isObject, Reference, UNRESOLVABLE, type Value } from '../../../spec/index.ts';
import type { Frame, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';

const COMPARISONS = ['IsLooselyEqual', 'IsStrictlyEqual', 'IsLessThan', 'InstanceofOperator', 'OrdinaryHasInstance'];
const BITWISE = ['&', '|', '^', '<<', '>>', '>>>'];
/** A sum that takes this many characters to write has hardly come out as its author reckoned. */
const LONG_FRACTION = 17;

function arithmeticRemark([left, operator, right]: readonly unknown[], result: unknown): string | undefined {
  if (typeof result === 'string')
    return typeof left === 'string' && typeof right === 'string' ? undefined : 'one string makes it a concatenation';
  if (typeof result !== 'number') return undefined;
  if (BITWISE.includes(operator as string)) {
    const isCut = [left, right].some((each) => typeof each === 'number' && each !== (each | 0));
    return isCut ? 'the operands are cut to 32-bit integers' : undefined;
  }
  if (Number.isInteger(result))
    return Number.isSafeInteger(result) ? undefined : 'beyond 2 ** 53, not every integer is a Number';
  return String(result).length >= LONG_FRACTION ? 'Numbers are binary fractions, so decimals are rounded' : undefined;
}

export const truthiness = (value: unknown, isTruthy: boolean): string =>
  typeof value === 'boolean' ? String(value) : isTruthy ? 'truthy' : 'falsy';

export function operatorRules(narrator: Narrator): Rules {
  const { show } = narrator.preview;

  /** `decider` is the innermost comparison, which got the operands after any conversions. */
  function comparisonRemark({ op, args, locals, result }: Frame, isConverted: boolean): string | undefined {
    const [x, y] = args as Value[];
    if (op === 'IsLessThan') {
      if (result === undefined) return 'NaN has no order';
      const areStrings = typeof locals?.px === 'string' && typeof locals.py === 'string';
      return areStrings ? 'two strings are compared by their code units' : undefined;
    }
    if (op === 'OrdinaryHasInstance') {
      if (!isObject(y)) return 'a primitive is no instance';
      return locals?.proto ? `${show(locals.proto)} is ${result ? '' : 'not '}on its prototype chain` : undefined;
    }
    if (op === 'InstanceofOperator') return undefined;
    if (Number.isNaN(x) || Number.isNaN(y)) return 'NaN equals nothing';
    if (isObject(x) && isObject(y)) return x === y ? 'the same object' : 'two different objects';
    if (op === 'IsLooselyEqual' && (isNullish(x) || isNullish(y))) return 'null and undefined equal only each other';
    if (isConverted) return `compared as ${show(y)} and ${show(x)}`;
    return op === 'IsStrictlyEqual' && (typeof x !== typeof y || (x === null) !== (y === null))
      ? 'the types differ'
      : undefined;
  }

  /** A row with a remark stands alone. One without may become part of the row that uses its value. */
  function conclude(frame: Frame, remark: string | undefined, marker: number): void {
    const { heading, result } = frame;
    if (heading === undefined) return;
    if (remark === undefined) narrator.concludeOrHold(frame, () => `→ ${show(result)}`, marker);
    else narrator.conclude(frame, () => `→ ${show(result)}: ${remark}`, marker);
  }

  return {
    ApplyStringOrNumericBinaryOperator: {
      enter(frame) {
        const [left, operator, right] = frame.args;
        const text = (): string => `${show(left)} ${operator} ${show(right)}`;
        narrator.head(frame, { kind: 'operator', span: frame.site, marker: frame.calledAt, text });
      },
      exit: (frame) => conclude(frame, arithmeticRemark(frame.args, frame.result), frame.marker),
    },
    IsStrictlyEqual: {
      exit(frame) {
        const text = (): string => 'NaN === NaN is false, so it is not found';
        if (frame.builtin !== undefined && frame.args.every((each) => Number.isNaN(each)))
          narrator.say(frame, { kind: 'operator', span: frame.site, marker: frame.calledAt, text });
      },
    },
    // Their variables are read afterwards.
    IsLessThan: {},
    OrdinaryHasInstance: {},
    BinaryExpression: {
      bind(frame, name, right) {
        if (name !== 'rightValue') return;
        const node = frame.node as BinaryExpression;
        const left =
          node.left.type === 'PrivateIdentifier'
            ? () => `#${(node.left as { name: string }).name}`
            : () => show(frame.locals?.leftValue);
        const text = (): string => `${left()} ${node.operator} ${show(right)}`;
        narrator.head(frame, { kind: 'operator', span: node, marker: frame.marker, text });
      },
      step(frame) {
        if (frame.heading !== undefined && !frame.isOpen) frame.heading = { ...frame.heading, marker: frame.marker };
      },
      exit(frame) {
        if (frame.heading === undefined) return;
        let decider = frame.innermost(({ op }) => COMPARISONS.includes(op));
        // `instanceof` goes through the built-in Symbol.hasInstance.
        if (decider.op === 'InstanceofOperator') decider = (decider.state as Frame | undefined) ?? decider;
        if (decider === frame) return conclude(frame, undefined, frame.marker);
        const { leftValue, rightValue } = frame.locals ?? {};
        const isConverted =
          decider.args.slice(0, 2).some((each) => each !== leftValue && each !== rightValue) ||
          (frame.last?.op === 'IsLooselyEqual' && typeof leftValue !== typeof rightValue);
        conclude(frame, comparisonRemark(decider, isConverted), decider.marker);
      },
    },
    'sec-function.prototype-%symbol.hasinstance%': {
      exit(frame) {
        const operator = frame.builtin?.request.parent;
        if (operator?.op === 'InstanceofOperator') operator.state = frame.last;
      },
    },
    UnaryExpression: {
      exit(frame) {
        const { result, locals, marker, last } = frame;
        const node = frame.node as UnaryExpression;
        const say = (kind: 'operator' | 'store', text: () => string, step = marker): void =>
          narrator.say(frame, { kind, span: node, marker: step, variant: String(result), text });
        const ref = Object.values(locals ?? {}).find((each) => each instanceof Reference);
        if (node.operator === 'typeof') {
          if (ref?.base === UNRESOLVABLE) say('operator', () => `→ "undefined": an undeclared name is no error here`);
          else
            say(
              'operator',
              () => `typeof ${show(last?.op === 'GetValue' ? last.result : locals?.value)} → ${show(result)}`,
            );
        } else if (node.operator === '!' && last?.op === 'ToBoolean' && typeof last.args[0] !== 'boolean') {
          const [value] = last.args;
          say(
            'operator',
            () =>
              `→ ${result}: ${isObject(value as Value) && !result ? 'every object' : show(value)} is ${truthiness(value, !result)}`,
          );
        } else if (node.operator === 'delete') {
          const decider = frame.innermost((inner) => inner.result === result && inner.op.includes('Delete'));
          const isVariable = node.argument.type === 'Identifier';
          const refusal = isVariable ? 'a declared variable cannot be deleted' : 'the property is not configurable';
          const outcome = (): string =>
            ref === undefined
              ? 'there is no reference to delete'
              : isVariable
                ? 'the name is gone'
                : `leaves ${show(ref.base)}`;
          say('store', () => `→ ${result}: ${result ? outcome() : `has no effect, as ${refusal}`}`, decider.marker);
        }
      },
    },
  };
}
