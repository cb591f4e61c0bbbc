import type { Rule } from '../frame.ts';
import type { Narrator } from '../narrator.ts';
import { branchRules } from './branches.ts';
import { callRules } from './calls.ts';
import { classRules } from './classes.ts';
import { conversionRules } from './conversions.ts';
import { exceptionRules } from './exceptions.ts';
import { generatorRules } from './generators.ts';
import type { JobTeller } from './jobs.ts';
import { loopRules } from './loops.ts';
import { operatorRules } from './operators.ts';
import { privateDesignRules } from './private-designs.ts';
import { propertyRules } from './properties.ts';
import { referenceRules } from './references.ts';
import { syntaxRules } from './syntax.ts';
import { thisRules } from './this.ts';

const GROUPS = [
  branchRules,
  callRules,
  classRules,
  conversionRules,
  exceptionRules,
  generatorRules,
  loopRules,
  operatorRules,
  privateDesignRules,
  propertyRules,
  referenceRules,
  syntaxRules,
  thisRules,
];

/** The rules of one trace. No two groups have a rule for the same thing. */
export function createRules(narrator: Narrator, jobs: JobTeller): ReadonlyMap<string, Rule> {
  return new Map([...GROUPS.map((create) => create(narrator)), jobs.rules()].flatMap((rules) => Object.entries(rules)));
}
