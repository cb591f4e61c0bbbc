/** The engines that spec-eval knows by name. */

import type { Dialect } from '../../src/spec/semantics.ts';
import type { ServerSettings } from './engine-server.worker.ts';

export const BABEL_PLUGINS = {
  decorators: '@babel/plugin-proposal-decorators',
  lowering: [
    '@babel/plugin-transform-class-static-block',
    '@babel/plugin-transform-class-properties',
    '@babel/plugin-transform-private-methods',
    '@babel/plugin-transform-private-property-in-object',
  ],
} as const;

export const DIALECTS_OF = {
  babel: ['2023-11', '2023-05', '2022-03', '2018-09', 'legacy'],
  typescript: ['2023-11', 'typescript-legacy'],
  esbuild: ['2023-11', 'typescript-legacy'],
  swc: ['2023-11', '2022-03', 'typescript-legacy'],
} as const satisfies Record<string, readonly Dialect[]>;

/** An engine that runs inside Node. */
export interface HostedEntry {
  readonly name: string;
  readonly kind: 'reference' | 'engine' | 'transpiler';
  readonly adapter: ServerSettings['adapter'];
  /** Its version is that of the first. */
  readonly packages: readonly string[];
  readonly lowers?: boolean;
  readonly stackMegabytes?: number;
}

export type Entry = HostedEntry;

function transpiler(
  name: keyof typeof DIALECTS_OF,
  packages: readonly string[],
  lowering: readonly string[] = [],
): Entry[] {
  return [
    { name, kind: 'transpiler', adapter: name, packages },
    { name: `${name}-lowered`, kind: 'transpiler', adapter: name, packages: [...packages, ...lowering], lowers: true },
  ];
}

export const CATALOGUE: readonly Entry[] = [
  // Its stack is deep enough for its own limit on calls to be reached first.
  { name: 'reference', kind: 'reference', adapter: 'reference', packages: [], stackMegabytes: 256 },
  { name: 'node', kind: 'engine', adapter: 'node', packages: [] },
  ...transpiler('babel', ['@babel/core', BABEL_PLUGINS.decorators], BABEL_PLUGINS.lowering),
  ...transpiler('typescript', ['typescript']),
  ...transpiler('esbuild', ['esbuild']),
  ...transpiler('swc', ['@swc/core']),
];
