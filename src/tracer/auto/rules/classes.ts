/** Defining a class, and putting its fields on an object. */

import type { Class } from 'acorn';
import { defersFields } from '../../../evaluator/functions/function-object.ts';
import { type RealmFunction } from '../../../spec/index.ts';
import type { SourceSpan } from '../../../trace/index.ts';
import type { Frame, Rule, Rules } from '../frame.ts';
import { counted, type Narrator } from '../narrator.ts';
import { displaced, lookUp } from './properties.ts';

function summaryOf({ body: { body } }: Class): string {
  const count = (noun: string, test: (element: (typeof body)[number]) => boolean): string[] => {
    const { length } = body.filter(test);
    return length === 0 ? [] : [counted(length, noun)];
  };
  const isConstructor = (element: (typeof body)[number]): boolean =>
    element.type === 'MethodDefinition' && element.kind === 'constructor';
  return [
    ...count('field', ({ type }) => type !== 'MethodDefinition' && type !== 'StaticBlock'),
    ...count('method', (element) => element.type === 'MethodDefinition' && !isConstructor(element)),
    body.some(isConstructor) ? 'a constructor' : 'a default constructor',
  ].join(', ');
}

export function classRules(narrator: Narrator): Rules {
  const { preview } = narrator;

  /** When the instance's fields are defined, which the first of them tells. */
  function timing(frame: Frame): string {
    const all = frame.parent;
    if (all?.op !== 'InitializeInstanceElements' || all.state) return '';
    all.state = true;
    const ctor = all.args[1] as RealmFunction;
    if ('code' in ctor && defersFields(ctor)) return "; assigned fields come after the constructor's parameters";
    if (ctor.constructorKind === 'derived')
      return `; the fields of ${preview.nameOf(ctor) || 'the class'} come only after super() returns`;
    return 'code' in ctor ? "; fields come before the constructor's body" : '';
  }

  const field: Rule = {
    step(frame) {
      // The initializer may have changed the object, so what is displaced is looked up as late as can be.
      if (frame.state === 'told' || frame.locals?.fieldName === undefined) return;
      const [receiver, record] = frame.args as [unknown, { declaration?: SourceSpan }];
      const { fieldName, initValue } = frame.locals;
      if (frame.last !== undefined && isStore(frame.last)) {
        const old = frame.state as ReturnType<typeof lookUp>;
        const [span, marker] = [record.declaration ?? frame.position, frame.last.calledAt];
        const verb = frame.last.op === 'Set' ? 'assigns' : 'defines';
        const brief = narrator.takeHeld(initValue, span);
        const text = (): string =>
          `${verb} ${preview.key(fieldName)} = ${brief ? `${brief} → ` : ''}${preview.show(initValue)}${verb === 'defines' ? displaced(narrator, old) : ''}${timing(frame)}`;
        frame.state = 'told';
        narrator.say(frame, { kind: 'store', span, marker, text });
      } else {
        frame.state = lookUp(receiver, fieldName);
      }
    },
    exit: (frame) => field.step?.(frame),
  };

  return {
    ClassDefinitionEvaluation: {
      step(frame) {
        const node = frame.node as Class | undefined;
        if (node?.body === undefined || frame.heading !== undefined) return;
        // A dialect evaluates the class without its elements first, and gives the whole as the source text.
        const whole = frame.args[3] as Partial<Class> | undefined;
        const text = (): string => `defines a class with ${summaryOf(whole?.body ? (whole as Class) : node)}`;
        narrator.head(frame, { kind: 'class', span: node, marker: frame.marker, text });
      },
      exit: (frame) => narrator.conclude(frame, () => '', frame.marker),
    },
    DefineField: field,
    InitializeFieldOrAccessor: field,
  };
}

const isStore = ({ op }: Frame): boolean =>
  ['CreateDataPropertyOrThrow', 'DefinePropertyOrThrow', 'PrivateFieldAdd', 'Set'].includes(op);
