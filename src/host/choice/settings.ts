/** What a user can say about the host. Plain data, so that a front end can import it without the engine. */

export const HOST_NAMES = ['bare', 'node', 'shell', 'test262'] as const;

export type HostName = (typeof HOST_NAMES)[number];

export interface HostSettings {
  /** Without it, the program gets what it needs. */
  readonly host?: HostName;
  /** The node host's `process.env`. */
  readonly env?: Readonly<Record<string, string>>;
  /** The folder of test262's harness. Without it, the test262 host looks in the folders above the program. */
  readonly harness?: string;
}

export interface HostChoice {
  readonly host: HostName;
  /** How the program's own text is run. A script of the node host has `require` and `module` as globals. */
  readonly format: 'script' | 'module' | 'commonjs';
}
