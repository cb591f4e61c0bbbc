import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package that one of the bundled files belongs to. */
export function licenceNotices(root: string, bundledFiles: readonly string[]): string {
  const folders = bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const name = folder.replace(/^.*node_modules\//, '');
    const licence = readdirSync(join(root, folder)).find((file) => /^licen[cs]e/i.test(file));
    if (licence === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled`);
    return `## ${name}\n\n${readFileSync(join(root, folder, licence), 'utf8').trim()}\n`;
  });
  return ['The files in this folder include the packages below.\n', ...notices].join('\n');
}
