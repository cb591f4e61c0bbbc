/**
 * Shrinks a model until no single simplification keeps the failure. fast-check's own shrinking of nested arrays does not
 * go back to what it has passed, and spends runs on parts that are not printed.
 */

import fc from 'fast-check';
import type { ClassModel, ProgramModel } from './model.ts';

/** What each part of a model may be simplified to, by its name. Any item of a list may be dropped. */
const SIMPLER: Readonly<Record<string, readonly unknown[]>> = {
  aftermath: ['nothing'],
  atom: ['number', 'logged'],
  ctor: [undefined],
  effect: [{ type: 'atom', atom: 'number' }],
  flavour: ['plain'],
  form: ['declaration'],
  heritage: ['none', 'previous'],
  isLast: [false],
  isStatic: [false],
  isStrict: [false],
  keyForm: ['plain', 'computed'],
  kind: ['field', 'method', 'getter', 'setter'],
  mistake: [undefined],
  name: ['x', 'y'],
  operation: ['read', 'write'],
  pick: [0],
  result: ['nothing'],
  semicolons: ['always'],
  subject: ['owner'],
  superCall: ['once'],
  syntax: ['identifier'],
  target: ['this', 'super'],
  value: [undefined, { type: 'atom', atom: 'number' }],
};

function* simplifications(part: unknown): Generator<unknown> {
  if (Array.isArray(part)) {
    if (part.length > 1) yield [];
    for (const index of part.keys()) yield part.toSpliced(index, 1);
    for (const [index, item] of part.entries())
      for (const simpler of simplifications(item)) yield part.with(index, simpler);
  } else if (typeof part === 'object' && part !== null) {
    for (const [name, value] of Object.entries(part)) {
      for (const simpler of SIMPLER[name] ?? []) {
        if (JSON.stringify(simpler) === JSON.stringify(value)) break;
        yield { ...part, [name]: simpler };
      }
      for (const simpler of simplifications(value)) yield { ...part, [name]: simpler };
    }
  }
}

/** The program with a nested class in place of the class that holds it. */
function* unnestings(program: ProgramModel): Generator<ProgramModel> {
  for (const [index, { elements }] of program.classes.entries()) {
    const nested = elements.flatMap(({ value }): ClassModel[] => (value?.type === 'nested' ? [value.model] : []));
    for (const model of nested) yield { ...program, classes: program.classes.with(index, model) };
  }
}

interface Progress {
  readonly model: ProgramModel;
  /** The simplification that led to it. The next round starts there, since those before it have just failed. */
  readonly position: number;
  /** The texts that were offered already. */
  readonly tried: Set<string>;
}

export class PrintedPrograms extends fc.Arbitrary<string> {
  constructor(
    private readonly models: fc.Arbitrary<ProgramModel>,
    private readonly print: (model: ProgramModel) => string,
  ) {
    super();
  }

  /** fast-check's bias towards small and extreme values is left out: it would upset the weights. */
  generate(random: fc.Random): fc.Value<string> {
    const model = this.models.generate(random, undefined).value;
    return new fc.Value(this.print(model), { model, position: 0, tried: new Set() } satisfies Progress);
  }

  canShrinkWithoutContext(_value: unknown): _value is string {
    return false;
  }

  shrink(text: string, context: unknown): fc.Stream<fc.Value<string>> {
    return context === undefined ? fc.Stream.nil() : new fc.Stream(this.candidates(text, context as Progress));
  }

  private *candidates(text: string, progress: Progress): Generator<fc.Value<string>> {
    const tried = new Set(progress.tried).add(text);
    const models = [...unnestings(progress.model), ...simplifications(progress.model)] as ProgramModel[];
    for (const offset of models.keys()) {
      const position = (progress.position + offset) % models.length;
      const candidate = this.print(models[position]);
      if (tried.has(candidate)) continue;
      tried.add(candidate);
      yield new fc.Value(candidate, { model: models[position], position, tried } satisfies Progress);
    }
  }
}
