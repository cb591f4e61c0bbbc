import { syntaxOf } from '../../extensions/syntax.ts';
import type { Program } from '../../host/outcome.ts';
import { ParseError, parseModule } from '../../parser/index.ts';
import type { Dialect } from '../../spec/semantics.ts';
import { SourceFile } from '../../trace/index.ts';
import { entryUrl } from '../engines/adapters/adapter.ts';
import { moduleText, readModule, resolveImport } from '../engines/adapters/module-files.ts';
import { addFile, type FileTable, importSpecifiers } from '../engines/hosts/file-table.ts';

function specifiersOf({ name, text }: Program, dialect: Dialect): string[] {
  try {
    const { body } = parseModule(new SourceFile(name, text), syntaxOf({ decorators: dialect }));
    return body.flatMap((item) => ('source' in item && item.source ? [String(item.source.value)] : []));
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}

/** The program and all that its declarations import. Call it only for a program that the reference could load. */
export function moduleGraph(program: Program, dialect: Dialect): Program[] {
  const graph = new Map([[entryUrl(program), program]]);
  for (const [referrer, module] of graph) {
    for (const specifier of module.goal === 'module' ? specifiersOf(module, dialect) : []) {
      const url = resolveImport(specifier, referrer);
      if (!graph.has(url) && !url.startsWith('node:'))
        graph.set(url, { name: url, text: moduleText(url), goal: 'module' });
    }
  }
  return [...graph.values()];
}

/** Whether a module imports anything but other modules, by their paths. */
export function needsNodesLoader(program: Program): boolean {
  if (program.project !== undefined) return /\b(import|require|from)\b/.test(program.text);
  if (program.goal !== 'module') return false;
  const [entry, table] = [entryUrl(program), {} as FileTable];
  addFile(table, entry, { text: program.text, format: 'module' });
  return Object.entries(table).some(
    ([url, { format, text }]) =>
      (format === 'commonjs' && /\b(module|exports|require)\b/.test(text ?? '')) ||
      (format === 'module' &&
        importSpecifiers(url === entry ? program.text : readModule(url)).some((each) => /^[\w@#][^\s]*$/.test(each))),
  );
}
