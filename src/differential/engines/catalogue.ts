/** The engines that spec-eval knows by name. */

import type { Dialect } from '../../spec/semantics.ts';
import type { ServerSettings } from './engine-server.worker.ts';
import type { ShellName } from './shells/shell-server.ts';
import type { Traits } from './traits.ts';

export const BABEL_PLUGINS = {
  decorators: '@babel/plugin-proposal-decorators',
  typescript: '@babel/plugin-transform-typescript',
  lowering: [
    '@babel/plugin-transform-class-static-block',
    '@babel/plugin-transform-class-properties',
    '@babel/plugin-transform-private-methods',
    '@babel/plugin-transform-private-property-in-object',
  ],
} as const;

export const DIALECTS_OF = {
  babel: ['2023-11', '2023-05', '2023-01', '2022-03', '2021-12', '2018-09', 'legacy'],
  typescript: ['2023-11', 'typescript-legacy'],
  esbuild: ['2023-11', 'typescript-legacy'],
  swc: ['2023-11', '2022-03', 'typescript-legacy'],
  oxc: ['2023-11', 'typescript-legacy'],
  terser: ['2023-11'],
} as const satisfies Record<string, readonly Dialect[]>;

/** An engine that runs inside Node. */
export interface HostedEntry {
  readonly name: string;
  readonly kind: 'reference' | 'engine' | 'transpiler';
  readonly adapter: ServerSettings['adapter'];
  /** Its version is that of the first. */
  readonly packages: readonly string[];
  readonly lowers?: boolean;
  readonly traits?: Traits;
  readonly stackMegabytes?: number;
}

/** An engine with a shell of its own. */
export interface ShellEntry {
  readonly name: ShellName;
  readonly kind: 'shell';
  /** What its shell may be called, the likeliest to be newest first. */
  readonly executables: readonly string[];
  readonly debianPackage: string;
}

export type Entry = HostedEntry | ShellEntry;

/** A transpiler, and its form that lowers classes. That may take more packages. */
function transpiler(
  name: keyof typeof DIALECTS_OF,
  packages: readonly string[],
  { lowering = [], ...given }: Traits & { readonly lowering?: readonly string[] } = {},
): HostedEntry[] {
  const traits = { isTranspiler: true, ...given };
  const entry = { kind: 'transpiler', adapter: name } as const;
  return [
    { ...entry, name, packages, traits: { compilesOnlyDecorators: true, ...traits } },
    { ...entry, name: `${name}-lowered`, packages: [...packages, ...lowering], lowers: true, traits },
  ];
}

export const CATALOGUE: readonly Entry[] = [
  // Its stack is deep enough for its own limit on calls to be reached first.
  { name: 'reference', kind: 'reference', adapter: 'reference', packages: [], stackMegabytes: 256 },
  { name: 'node', kind: 'engine', adapter: 'node', packages: [] },
  { name: 'quickjs', kind: 'engine', adapter: 'quickjs', packages: ['quickjs-emscripten'], stackMegabytes: 64 },
  { name: 'engine262', kind: 'engine', adapter: 'engine262', packages: ['@engine262/engine262'], stackMegabytes: 16 },
  { name: 'jsc', kind: 'shell', executables: ['jsc'], debianPackage: 'libjavascriptcoregtk-4.0-bin' },
  {
    name: 'spidermonkey',
    kind: 'shell',
    executables: ['spidermonkey', 'js140', 'js128', 'js115', 'js102'],
    debianPackage: 'libmozjs-102-dev',
  },
  ...transpiler('babel', ['@babel/core', BABEL_PLUGINS.decorators], { lowering: BABEL_PLUGINS.lowering }),
  ...transpiler('typescript', ['typescript'], { leavesEarlyErrors: true }),
  ...transpiler('esbuild', ['esbuild']),
  ...transpiler('swc', ['@swc/core']),
  ...transpiler('oxc', ['oxc-transform', '@oxc-project/runtime'], { recordsOf: ['node'] }),
  {
    name: 'terser',
    kind: 'transpiler',
    adapter: 'terser',
    packages: ['terser'],
    traits: {
      isTranspiler: true,
      recordsOf: ['node'],
      needsJavaScript: true,
      keeps: { directEval: true, functionNames: false },
    },
  },
];
