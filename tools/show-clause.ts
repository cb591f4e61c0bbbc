/** Prints clauses of a specification with their steps numbered, for use beside the code that implements them. */
import { readFileSync } from 'node:fs';
import yargs from 'yargs';
import { readSpec, type SpecClause } from '../src/report/spec-source/read-spec.ts';
import { withoutMarkup } from '../src/report/spec-source/steps.ts';

const options = yargs(process.argv.slice(2))
  .usage('npm run spec -- SPEC.html CLAUSE-ID…\n\nPrints each clause and the clauses inside it.')
  .option('list', { type: 'boolean', describe: 'Only ids and headings' })
  .option('prose', { type: 'boolean', describe: 'The text between algorithms too' })
  .demandCommand(2)
  .strictOptions()
  .parseSync();

function show(clause: SpecClause): void {
  if (!options.list && !options.prose && clause.algorithms.length === 0) return;
  console.log(`## ${clause.id} ${withoutMarkup(clause.heading).replace(/\): .*/, ')')}`);
  if (options.list) return;
  for (const part of clause.content) {
    if (typeof part === 'string') {
      if (options.prose && part !== '') console.log(part);
      continue;
    }
    for (const production of part.productions) console.log(`> ${production}`);
    if (part.productions.length === 0 && clause.algorithms.length > 1) {
      console.log(`> #${clause.algorithms.indexOf(part) + 1}`);
    }
    for (const { number, text } of part.steps) console.log(`${number}. ${withoutMarkup(text)}`);
  }
}

const [file, ...ids] = options._.map(String);
const clauses = [...readSpec(readFileSync(file, 'utf8')).values()];
for (const id of ids) {
  const found = clauses.filter((clause) => clause.id === id || clause.ancestors.includes(id));
  if (found.length === 0) {
    console.error(`${file} has no clause ${id}`);
    process.exitCode = 2;
  }
  found.forEach(show);
}
