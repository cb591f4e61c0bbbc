/** Catching, and what a finally block does to the completion that was under way. The tracer itself tells each throw. */

import type { BlockStatement, TryStatement } from 'acorn';
import { constructorName, ErrorObject, isAbrupt, TailCall, ThrowCompletion } from '../../../spec/index.ts';
import type { Frame, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';
import { tellBareBlock } from './syntax.ts';

/** The algorithm of an empty block is not given its node. */
function blockOf({ algorithm, node, position }: Frame): BlockStatement | undefined {
  return algorithm.production?.startsWith('Block') ? ((node ?? position) as BlockStatement) : undefined;
}

export function exceptionRules(narrator: Narrator): Rules {
  const { preview } = narrator;

  function completionText(completion: unknown): string | undefined {
    if (!isAbrupt(completion)) return undefined;
    if (completion.type !== 'return' && completion.type !== 'throw') return completion.type;
    return `${completion.type} ${(completion.value as unknown) instanceof TailCall ? 'of a call' : preview.show(completion.value)}`;
  }

  function endFinally(frame: Frame): void {
    const { state: pending, result, parent } = frame;
    const node = blockOf(frame);
    if (pending === undefined || parent === undefined) return;
    const text = (): string =>
      isAbrupt(result)
        ? `its ${completionText(result)} replaces the ${pending}`
        : `the finally block is done, and the ${pending} goes on`;
    narrator.say(frame, { kind: 'catch', span: node, marker: frame.calledAt, variant: `${isAbrupt(result)}`, text });
  }

  function tellCatch(frame: Frame, thrown: unknown): void {
    const text = (): string =>
      `catches ${thrown instanceof ErrorObject ? `the ${constructorName(thrown) || 'error'}` : preview.show(thrown)}`;
    const { handler } = frame.parent?.node as TryStatement;
    narrator.say(frame, { kind: 'catch', span: handler ?? frame.node, marker: frame.calledAt, text });
  }

  return {
    CatchClauseEvaluation: {
      enter(frame) {
        const thrown = frame.parent?.last?.result;
        if (thrown instanceof ThrowCompletion) tellCatch(frame, thrown.value);
      },
    },
    'sec-block-runtime-semantics-evaluation': {
      enter(frame) {
        const { parent } = frame;
        const node = blockOf(frame);
        if (node === undefined) return;
        const owner = parent?.node as TryStatement | undefined;
        if (owner?.type !== 'TryStatement') return tellBareBlock(narrator, frame, node);
        const pending = parent?.last?.result;
        if (node !== owner.finalizer) return;
        const waiting = (frame.state = completionText(pending));
        const text = (): string => `the finally block runs${waiting ? `, while the ${waiting} waits` : ''}`;
        narrator.say(frame, { kind: 'catch', span: node, marker: frame.calledAt, text });
      },
      exit: endFinally,
      fail: endFinally,
    },
  };
}
