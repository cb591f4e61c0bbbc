/** What `spec-eval engines` prints. */

import { displayPath } from '../../host/modules/resolve.ts';
import { escapeControls } from '../../report/trace/terminal.ts';
import { type EngineStatus, listEngines } from '../engines/index.ts';
import { tableLines } from './text.ts';

export interface EngineListing {
  readonly version: 1;
  readonly engines: readonly EngineStatus[];
}

export function engineListing(project?: string): EngineListing {
  return { version: 1, engines: listEngines(project).filter(({ kind }) => kind !== 'reference') };
}

export function engineListingText({ engines }: EngineListing): string {
  const rows = engines.map(({ name, kind, version = 'not installed', location, install }) =>
    [name, kind, version, location === undefined ? `${install}` : displayPath(location)].map(escapeControls),
  );
  return `${tableLines([['name', 'kind', 'version', 'where it is, or how to get it'], ...rows]).join('\n')}

A transpiler's output runs on Node. Its -lowered form also compiles fields, private names and static blocks away.
Another Node, Bun or Deno: --engine PATH
Any other shell: --engine-command 'CMD {}'
Your own transpiler: --transform FILE
`;
}
