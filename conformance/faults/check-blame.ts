/** `npm run check:blame [-- --held-out WORDS]`: plants each fault in turn, and sees whether `diff` cites its algorithm first. */

import { parseArgs } from 'node:util';
import { stepTitle } from '../../src/differential/diff/index.ts';
import { algorithmTitle } from '../../src/report/trace/phrases.ts';
import { blameFor, REPORTED_FAULTS } from './blame.ts';
import { HELD_OUT_FAULTS } from './held-out-faults.ts';
import { edited, engineWith, inProcess } from './plant.ts';

/** It fails below this share. */
const LEAST_RIGHT = 0.8;

const { values, positionals } = parseArgs({ options: { 'held-out': { type: 'boolean' } }, allowPositionals: true });
const words = positionals.join(' ');
const faults = (values['held-out'] ? HELD_OUT_FAULTS : REPORTED_FAULTS).filter(({ name }) => name.includes(words));
if (faults.length === 0) throw new Error(`no fault's name has "${words}" in it`);
faults.forEach(edited);

const results: { rank: number; isStrong: boolean }[] = [];
let building = engineWith(faults[0]);
for (const [index, fault] of faults.entries()) {
  const engine = inProcess(await building);
  if (index + 1 < faults.length) building = engineWith(faults[index + 1]);
  const { diagnosis, faulty, rank } = await blameFor(fault, engine);
  const [first] = diagnosis.steps;
  const miss = rank === 0 ? '' : `: ${first ? stepTitle(first) : 'nothing'}, not ${algorithmTitle(faulty)}`;
  console.log(`${rank === 0 ? 'right' : 'WRONG'}  ${String(diagnosis.evidence).padEnd(6)}  ${fault.name}${miss}`);
  results.push({ rank, isStrong: diagnosis.evidence === 'strong' });
}

const right = results.filter(({ rank }) => rank === 0);
const [strong, strongAndRight] = [results, right].map((list) => list.filter(({ isStrong }) => isStrong).length);
const cited = results.filter(({ rank }) => rank >= 0);
console.log(
  `The faulty algorithm is cited first for ${right.length} of ${results.length}, and at all for ${cited.length}.`,
);
console.log(`The evidence is called strong for ${strong}, and of those ${strongAndRight} are right.`);
process.exitCode = values['held-out'] || right.length >= LEAST_RIGHT * results.length ? 0 : 1;
