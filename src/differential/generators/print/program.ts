import type { Grammar } from '../grammar.ts';
import type { ClassModel, ProgramModel } from '../model.ts';
import { printClass } from './classes.ts';
import { preludeFor } from './prelude.ts';
import { indent, Printer, type Scope } from './scope.ts';

/** An expression that defines and uses a class within another's scope. */
export function printNestedClass(model: ClassModel, scope: Scope): string {
  const name = scope.printer.fresh('N');
  const { definition, uses } = printClass(model, name, scope);
  return `(() => {\n${indent([definition, ...uses, `return ${name};`].join('\n'))}\n})()`;
}

export function printProgram({ classes, isStrict }: ProgramModel, grammar: Grammar): string {
  const printer = new Printer(grammar);
  const nameAt = (index: number): string => String.fromCharCode('A'.charCodeAt(0) + index);
  const printed = classes.map((model, index) => {
    const previous = index === 0 ? undefined : nameAt(index - 1);
    return printClass(model, nameAt(index), { printer, previous, privateNames: [], inClass: false, reach: 'all' });
  });
  const code = [
    ...printer.hoisted,
    ...printed.map(({ definition }) => definition),
    ...printed.flatMap(({ uses }) => uses),
  ].join('\n');
  return `${[...(isStrict ? [`'use strict';`] : []), ...preludeFor(code), code].join('\n')}\n`;
}
