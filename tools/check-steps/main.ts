import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import yargs from 'yargs';
import { citableRules } from '../../src/parser/diagnosis/rules.ts';
import { PROJECT_ROOT, sourceFiles } from '../annotations/source-files.ts';
import { checkSteps, REASONS_FILE } from './check.ts';
import { DOCUMENT_FILES, readDocuments } from './documents.ts';
import { AREAS, EXCEPTIONS_FOLDER, exceptionsFile } from './exceptions.ts';
import { FINGERPRINTS_FILE, fingerprintsText } from './fingerprints.ts';
import { SourceIndex } from './source-index.ts';
import { checkSyntaxRules, sourcesIn } from './syntax-rules.ts';

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const options = yargs(process.argv.slice(2))
  .usage("npm run check:steps -- SPEC-FOLDER\n\nChecks the source's tags and step markers against the specifications.")
  .option('only', { type: 'string', array: true, describe: 'Only these files or folders, and no census of the spec' })
  .option('update', { type: 'boolean', describe: `Rewrite ${FINGERPRINTS_FILE} from the specifications` })
  .conflicts('only', 'update')
  .demandCommand(1, 1, 'Name the folder that holds the specifications.')
  .strictOptions()
  .version(false)
  .fail((message) => refuse(message))
  .parseSync();

const folder = String(options._[0]);
const missing = Object.values(DOCUMENT_FILES).filter((file) => !existsSync(join(folder, file)));
if (missing.length > 0) refuse(`${folder} has no ${missing.join(', ')}`);

const allPaths = sourceFiles(PROJECT_ROOT, 'src');
function pathsUnder(given: string): string[] {
  const prefix = relative(PROJECT_ROOT, resolve(given)).replaceAll(sep, '/');
  const paths = allPaths.filter((path) => prefix === '' || path === prefix || path.startsWith(`${prefix}/`));
  return paths.length > 0 ? paths : refuse(`${given} holds no file of src/`);
}

const read = (path: string): string => readFileSync(join(PROJECT_ROOT, path), 'utf8');
function readJson(path: string): Record<string, string> {
  try {
    return JSON.parse(read(path));
  } catch (error) {
    refuse(`${path}: ${(error as Error).message}`);
  }
}

const source = new SourceIndex(new Map(allPaths.map((path) => [path, read(path)])));
const documents = readDocuments(folder);
const { failures, summary } = checkSteps(source, documents, {
  only: options.only && [...new Set(options.only.flatMap(pathsUnder))],
  exceptions: Object.fromEntries(AREAS.map((area) => [area, readJson(exceptionsFile(area))])),
  reasons: options.only ? undefined : readJson(REASONS_FILE),
});

if (!options.only) {
  failures.push(...checkSyntaxRules(citableRules(), sourcesIn(folder)));
  const files = allPaths.map((path) => source.annotations(path));
  const fingerprints = fingerprintsText(files, documents);
  if (options.update) writeFileSync(join(PROJECT_ROOT, FINGERPRINTS_FILE), fingerprints);
  else if (fingerprints !== read(FINGERPRINTS_FILE)) failures.push(`${FINGERPRINTS_FILE} is out of date: use --update`);
}

for (const failure of failures) console.error(failure);
if (failures.some((failure) => failure.endsWith('"]'))) {
  console.error(`Mend the code, or file the key in brackets with a reason in ${EXCEPTIONS_FOLDER}.`);
}
console.log([...summary, `${failures.length} problems`].join('\n'));
process.exitCode = failures.length > 0 ? 1 : 0;
