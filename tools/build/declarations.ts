/** The library's type declarations: those of its entry, and of each file that they refer to. */
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Cache } from './cache.ts';
import { LIBRARY_ENTRY } from './entries.ts';
import { writeIfChanged } from './output.ts';

const RELATIVE_IMPORT = /(from ['"])(\.[^'"]*)\.ts(?=['"])/g;

async function declarationOf(fileName: string, text: string): Promise<string> {
  const { default: ts } = await import('typescript');
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(text, { fileName, reportDiagnostics: true });
  const problems = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (problems.length > 0) throw new Error(`The library's types refer to ${fileName}: ${problems.join(' ')}`);
  return outputText;
}

export async function buildDeclarations(root: string): Promise<void> {
  const cache = new Cache<string>(join(root, 'dist/.cache/declarations.json'));
  const paths = new Set([LIBRARY_ENTRY]);
  for (const path of paths) {
    const text = readFileSync(join(root, path), 'utf8');
    const declaration = await cache.get([path, text], () => declarationOf(path, text));
    for (const [, , stem] of declaration.matchAll(RELATIVE_IMPORT)) paths.add(posix.join(path, '..', `${stem}.ts`));
    const file = join(root, 'dist/types', path.replace(/\.ts$/, '.d.ts'));
    writeIfChanged(file, declaration.replace(RELATIVE_IMPORT, '$1$2.js'));
  }
  cache.save();
}
