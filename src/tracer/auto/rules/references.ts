/** Reading and writing through a Reference Record, which leads to a variable or to a property. */

import { Environment, Reference, UNRESOLVABLE } from '../../../spec/index.ts';
import type { Frame, Rules } from '../frame.ts';
import type { Narrator } from '../narrator.ts';
import { tellEarlierUse } from './order.ts';
import { PropertyTeller } from './properties.ts';
import { VariableTeller } from './variables.ts';

const referenceOf = ({ args: [ref] }: Frame): Reference | undefined => (ref instanceof Reference ? ref : undefined);

export function referenceRules(narrator: Narrator): Rules {
  const variables = new VariableTeller(narrator);
  const properties = new PropertyTeller(narrator);
  const tellerOf = ({ base }: Reference): VariableTeller | PropertyTeller =>
    base === UNRESOLVABLE || base instanceof Environment ? variables : properties;
  return {
    ...variables.rules(),
    GetValue: {
      exit(frame) {
        const ref = referenceOf(frame);
        if (ref !== undefined && !frame.isQuiet) tellerOf(ref).read(frame, ref);
      },
    },
    PutValue: {
      enter(frame) {
        const ref = referenceOf(frame);
        if (ref !== undefined) tellerOf(ref).beginWrite(frame, ref);
      },
      exit(frame) {
        const ref = referenceOf(frame);
        if (ref === undefined) return;
        tellerOf(ref).endWrite(frame, ref);
        tellEarlierUse(narrator, frame);
      },
    },
  };
}
