import { existsSync } from 'node:fs';
import { MANIFESTS } from './manifests.ts';

/**
 * The default export of the file of this name in each extension that has one, by the extension's name. This is how the
 * source runs under a test. In a bundle the build turns `await importParts(…)` into ordinary imports.
 */
export async function importParts<Part>(file: string): Promise<ReadonlyMap<string, Part>> {
  const parts = new Map<string, Part>();
  for (const { name } of MANIFESTS) {
    const { href } = new URL(`${name}/${file}`, import.meta.url);
    if (existsSync(new URL(href))) parts.set(name, (await import(href)).default);
  }
  return parts;
}
