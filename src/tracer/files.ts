/** Whose code a trace shows. */

import { agent, type ExecutionContext } from '../spec/index.ts';
import { hasRows, HOST_CODE_PREFIX, Memo, type SourceFile, type TraceFilter } from '../trace/index.ts';

const isPackage = (name: string): boolean =>
  name.startsWith(HOST_CODE_PREFIX) || `/${name.replaceAll('\\', '/')}`.includes('/node_modules/');

/** The text given to `eval` or `Function` belongs to the file whose code is running. */
function ownerOf(file: SourceFile): string {
  if (!file.name.startsWith('<')) return file.name;
  let context: ExecutionContext | undefined = agent.running;
  while (context?.scriptOrModule === null) context = context.caller;
  return (context?.scriptOrModule?.file ?? file).name;
}

/** Undefined if the trace shows all code. */
export function fileTest(filter: TraceFilter): ((file: SourceFile) => boolean) | undefined {
  const { files, program } = filter;
  if (files === undefined && !hasRows(filter)) return undefined;
  const pattern = files === undefined ? undefined : new RegExp(files);
  const verdicts = new Memo((name: string) => ({
    isTraced: pattern?.test(name.replaceAll('\\', '/')) ?? (name === program || !isPackage(name)),
  }));
  return (file) => verdicts.get(ownerOf(file)).isTraced;
}
