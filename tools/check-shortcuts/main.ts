import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCatalogue } from '../../src/report/trace/load-catalogue.ts';
import { PROJECT_ROOT } from '../annotations/source-files.ts';
import { findBypassed } from './bypassed.ts';
import { samples } from './samples.ts';
import { tagProblems } from './tags.ts';

function read(path: string): string | undefined {
  const file = join(PROJECT_ROOT, path);
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

const [test262] = process.argv.slice(2);
if (test262 === undefined) {
  console.error('Usage: npm run check:shortcuts -- TEST262');
  process.exit(2);
}
const algorithms = loadCatalogue().algorithms;
const bypassed = await findBypassed(algorithms, samples(test262));
const problems = tagProblems(
  algorithms.filter(({ markers }) => markers.length > 0),
  bypassed,
  read,
);
for (const problem of problems) console.error(problem);
console.log(`Fast paths bypass ${bypassed.size} algorithms. ${problems.length} problems.`);
process.exitCode = problems.length > 0 ? 1 : 0;
