import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { systemReason } from '../../host/input/read-source.ts';
import { CommandError } from '../exit-status.ts';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it as a file will say what is wrong.
    return false;
  }
}

function programsUnder(folder: string): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new CommandError(`cannot read ${folder}: ${systemReason(error)}.`);
  }
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return programsUnder(path);
      return /(?<!\.d)\.[cm]?ts$|\.[cm]?js$/.test(entry.name) ? path : [];
    });
}

/** The files, with each folder replaced by the JavaScript and TypeScript files under it, and none twice. */
export function findPrograms(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    if (path === '-' || !isFolder(path)) return path;
    const found = programsUnder(path).sort();
    if (found.length === 0) throw new CommandError(`${path} holds no .js, .mjs or .cjs file.`);
    return found;
  });
  return [...new Set(files)];
}
