/** Which way the program went, and on what value. */

import type { AssignmentExpression, IfStatement, LogicalExpression, SwitchCase, SwitchStatement } from 'acorn';
import type { Node } from '../../../parser/index.ts';
import { isNullish, type Value } from '../../../spec/index.ts';
import type { SourceSpan } from '../../../trace/index.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';
import { truthiness } from './operators.ts';

/** The value that the frame has just converted to a Boolean, in words: `0 < 3 is true`, `"" is falsy`. */
export function verdictOf(narrator: Narrator, { last }: Frame, test: SourceSpan): (() => string) | undefined {
  if (last?.op !== 'ToBoolean') return undefined;
  const [value] = last.args;
  const brief = typeof value === 'boolean' ? narrator.takeHeld(value, test) : undefined;
  const verdict = truthiness(value, last.result as boolean);
  return () =>
    typeof value === 'boolean' ? `${brief ?? 'it'} is ${verdict}` : `${narrator.preview.show(value)} is ${verdict}`;
}

export function branchRules(narrator: Narrator): Rules {
  const { show } = narrator.preview;

  function tell(frame: Frame, span: SourceSpan, verdict: () => string, consequence: string): void {
    frame.state = true;
    const text = (): string => `${verdict()}, so ${consequence}`;
    narrator.say(frame, { kind: 'branch', span, marker: frame.marker, variant: consequence, text });
  }

  const conditional = (ifTrue: string, ifFalse: string): Rule => ({
    decide(frame) {
      const { test, alternate } = frame.node as IfStatement;
      const verdict = frame.state ? undefined : verdictOf(narrator, frame, test);
      if (verdict)
        tell(frame, test, verdict, frame.last?.result ? ifTrue : alternate ? ifFalse : 'the branch is skipped');
    },
  });

  const shortCircuit: Rule = {
    decide(frame) {
      const node = frame.node as LogicalExpression | AssignmentExpression;
      const operator = node.operator.slice(0, 2);
      if (frame.state || !['&&', '||', '??'].includes(operator) || !frame.locals || !('leftValue' in frame.locals))
        return;
      const value = frame.locals.leftValue as Value;
      const verdict =
        operator === '??'
          ? () => `${show(value)} is ${isNullish(value) ? '' : 'not '}nullish`
          : verdictOf(narrator, frame, node.left);
      const goesOn = operator === '??' ? isNullish(value) : frame.last?.result === (operator === '&&');
      if (verdict) tell(frame, node, verdict, `the right side is ${goesOn ? 'evaluated' : 'skipped'}`);
    },
  };

  const optionalChain: Rule = {
    bind(frame, name, value) {
      if (name === 'baseValue') frame.state = { value };
    },
    exit(frame) {
      const base = frame.state as { value: Value } | undefined;
      if (base !== undefined && isNullish(base.value))
        tell(
          frame,
          frame.site as SourceSpan,
          () => `the value before ?. is ${show(base.value)}`,
          'the rest of the chain is skipped',
        );
    },
  };

  return {
    IfStatement: conditional('the branch is taken', 'the else branch is taken'),
    ConditionalExpression: conditional('the first operand is chosen', 'the second operand is chosen'),
    LogicalExpression: shortCircuit,
    AssignmentExpression: shortCircuit,
    'sec-optional-chaining-evaluation': optionalChain,
    CaseClauseIsSelected: {
      exit(frame) {
        const { node, args, result, marker, last } = frame;
        const text = (): string =>
          `${show(args[1])} === ${show(last?.args[1])} is ${result}${result ? ', so this case is chosen' : ''}`;
        const owner = frame.enclosing(isSwitch);
        if (result && owner) owner.state = { chosen: node };
        narrator.say(frame, {
          kind: 'branch',
          span: (node as SwitchCase).test ?? node,
          marker,
          variant: `${result}`,
          text,
        });
      },
    },
    SwitchCase: {
      enter(frame) {
        const owner = frame.enclosing(isSwitch);
        if (owner === undefined) return;
        const { chosen, hasBegun } = (owner.state ?? {}) as { chosen?: Node; hasBegun?: boolean };
        owner.state = { chosen, hasBegun: true };
        if (chosen === frame.node) return;
        const text = (): string =>
          hasBegun || chosen || (frame.node as SwitchCase).test
            ? 'without a break, evaluation falls through to here'
            : 'no case matches, so default is chosen';
        narrator.say(frame, { kind: 'branch', span: frame.node, marker: frame.calledAt, text });
      },
    },
  };
}

const isSwitch = ({ node }: Frame): boolean => (node as SwitchStatement | undefined)?.type === 'SwitchStatement';
