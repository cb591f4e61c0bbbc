import type { Manifest } from '../manifest.ts';

/** TypeScript's files, run without a check of their types. */
export const typeScript: Manifest<'typescript', undefined> = {
  name: 'typescript',
  setting: undefined,
  files: { '.ts': 'detect', '.mts': 'module', '.cts': 'script' },
};
