/** `npm run check:blame [-- --held-out WORDS]`: plants each fault in turn, and sees whether `diff` cites its algorithm first. */

import cluster from 'node:cluster';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { stepTitle } from '../../src/differential/diff/index.ts';
import { algorithmTitle } from '../../src/report/trace/phrases.ts';
import { blameFor, REPORTED_FAULTS } from './blame.ts';
import { HELD_OUT_FAULTS } from './held-out-faults.ts';
import { edited, engineWith, inProcess } from './plant.ts';

/** It fails below this share. */
const LEAST_RIGHT = 0.8;
const MOST_PROCESSES = 4;

const { values, positionals } = parseArgs({ options: { 'held-out': { type: 'boolean' } }, allowPositionals: true });
const words = positionals.join(' ');
const faults = (values['held-out'] ? HELD_OUT_FAULTS : REPORTED_FAULTS).filter(({ name }) => name.includes(words));
if (faults.length === 0) throw new Error(`no fault's name has "${words}" in it`);
faults.forEach(edited);

interface Result {
  readonly rank: number;
  readonly isStrong: boolean;
}

const processes = Math.min(availableParallelism(), MOST_PROCESSES, faults.length);

if (cluster.worker) {
  for (const fault of faults.filter((_, index) => index % processes === Number(process.env.SHARE))) {
    const { diagnosis, faulty, rank } = await blameFor(fault, inProcess(await engineWith(fault)));
    const [first] = diagnosis.steps;
    const miss = rank === 0 ? '' : `: ${first ? stepTitle(first) : 'nothing'}, not ${algorithmTitle(faulty)}`;
    console.log(`${rank === 0 ? 'right' : 'WRONG'}  ${String(diagnosis.evidence).padEnd(6)}  ${fault.name}${miss}`);
    const result: Result = { rank, isStrong: diagnosis.evidence === 'strong' };
    await new Promise((sent) => cluster.worker?.send(result, sent));
  }
  process.exit();
}

const results: Result[] = [];
cluster.on('message', (_worker, result: Result) => results.push(result));
await Promise.all(Array.from({ length: processes }, (_, SHARE) => once(cluster.fork({ SHARE }), 'disconnect')));
if (results.length < faults.length) throw new Error(`only ${results.length} of ${faults.length} faults were tried`);

const right = results.filter(({ rank }) => rank === 0);
const [strong, strongAndRight] = [results, right].map((list) => list.filter(({ isStrong }) => isStrong).length);
const cited = results.filter(({ rank }) => rank >= 0);
console.log(
  `The faulty algorithm is cited first for ${right.length} of ${results.length}, and at all for ${cited.length}.`,
);
console.log(`The evidence is called strong for ${strong}, and of those ${strongAndRight} are right.`);
process.exitCode = values['held-out'] || right.length >= LEAST_RIGHT * results.length ? 0 : 1;
