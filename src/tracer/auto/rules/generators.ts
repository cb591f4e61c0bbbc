/** Generators and async functions: leaving and coming back. */

import { GeneratorObject } from '../../../evaluator/index.ts';
import { type ExecutionContext, isEmpty } from '../../../spec/index.ts';
import type { Rule, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';

export function generatorRules(narrator: Narrator): Rules {
  const { show } = narrator.preview;
  const { contexts } = narrator.repeats;

  const start: Rule = {
    enter({ fold, op, args, context }) {
      // The closure that such an algorithm makes has no arguments.
      if (fold !== undefined && args.length > 0)
        contexts.add((op === 'AsyncBlockStart' ? args[2] : context) as ExecutionContext);
    },
  };

  return {
    GeneratorStart: start,
    AsyncGeneratorStart: start,
    AsyncBlockStart: start,
    RunSuspendedContext: {
      fileOf: ([context]) => (context as ExecutionContext).scriptOrModule?.file,
      enter(frame) {
        if (!contexts.has(frame.args[0] as ExecutionContext)) return;
        frame.isRepeat = true;
        frame.fold ??= frame;
      },
    },
    GeneratorResume: {
      enter(frame) {
        const [generator, value] = frame.args;
        const isStart = generator instanceof GeneratorObject && generator.generatorState === 'suspended-start';
        const text = (): string => `the first next() only starts the body, so no yield gets ${show(value)}`;
        if (isStart && value !== undefined && !isEmpty(value))
          narrator.say(frame, { kind: 'suspend', span: frame.site, marker: frame.calledAt, text });
      },
    },
    Yield: {
      enter(frame) {
        const text = (): string => `yields ${show(frame.args[0])}, and waits`;
        if (frame.builtin === undefined)
          narrator.say(frame, { kind: 'suspend', span: frame.site, marker: frame.calledAt, text });
      },
      exit(frame) {
        const text = (): string => `resumes: the yield gives ${show(frame.result)}`;
        if (frame.result !== undefined)
          narrator.say(frame, { kind: 'suspend', span: frame.site, marker: frame.marker, text });
      },
    },
  };
}
