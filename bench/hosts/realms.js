// Runs a program over and over, each time in a new agent and realm, and prints the mean milliseconds.
import { run } from '../../dist/engine-plain.js';

const [text, duration] = process.argv.slice(2);
const start = Date.now();
let runs = 0;
for (; Date.now() - start < Number(duration); runs++) {
  const outcome = run({ name: 'realm.js', text, goal: 'script' }, { print() {} });
  if (outcome.kind !== 'completed') throw new Error(JSON.stringify(outcome));
}
console.log((Date.now() - start) / runs);
