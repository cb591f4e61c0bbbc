/** The optional packages that hold engines and transpilers. The user's own copies come first. */

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export interface Peer {
  readonly folder: string;
  readonly version: string;
}

/** Looks in each `node_modules` above the project, then above spec-eval. */
export function findPeer(name: string, project: string): Peer | undefined {
  for (const start of [resolve(project), dirname(fileURLToPath(import.meta.url))]) {
    for (let above = start; ; above = dirname(above)) {
      const folder = join(above, 'node_modules', name);
      const manifest = join(folder, 'package.json');
      if (existsSync(manifest)) return { folder, version: versionIn(manifest) };
      if (above === dirname(above)) break;
    }
  }
  return undefined;
}

function versionIn(manifest: string): string {
  try {
    return String((JSON.parse(readFileSync(manifest, 'utf8')) as { version?: string }).version ?? 'unknown');
  } catch {
    return 'unknown';
  }
}

/** The path of a package's main file, or of another of its exports. */
export function resolvePeer(name: string, project: string, subpath = ''): string {
  const peer = findPeer(name, project);
  if (peer === undefined) throw new Error(`the package ${name} is not installed`);
  return createRequire(join(peer.folder, 'package.json')).resolve(name + subpath);
}

export async function importPeer<Module>(name: string, project: string, subpath?: string): Promise<Module> {
  const path = resolvePeer(name, project, subpath);
  try {
    // Importing a large CommonJS file would scan all of it for exports.
    if (!path.endsWith('.mjs')) return createRequire(path)(path) as Module;
  } catch (error) {
    if (!/^ERR_REQUIRE_/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
  return import(pathToFileURL(path).href) as Promise<Module>;
}
