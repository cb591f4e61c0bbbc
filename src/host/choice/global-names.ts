/** The names that hosts add to the language's. */

import type { HostName } from './settings.ts';

/** In the order of the parameters of a CommonJS module's function. */
export const COMMONJS_NAMES: readonly string[] = ['exports', 'require', 'module', '__filename', '__dirname'];

export const EVENT_NAMES = [
  'AbortController',
  'AbortSignal',
  'CustomEvent',
  'DOMException',
  'Event',
  'EventTarget',
] as const;

const NODE_GLOBAL_NAMES = [
  'global',
  'process',
  'URL',
  'URLSearchParams',
  'TextEncoder',
  'TextDecoder',
  'structuredClone',
  'atob',
  'btoa',
] as const;

export type NodeGlobalName = (typeof NODE_GLOBAL_NAMES)[number];

const TEST262_NAMES = ['assert', 'Test262Error', '$262', '$DONE', '$DONOTEVALUATE'];

export const HOST_OF_NAME: ReadonlyMap<string, HostName> = new Map([
  ...[...COMMONJS_NAMES, ...NODE_GLOBAL_NAMES, ...EVENT_NAMES].map((name) => [name, 'node'] as const),
  ...TEST262_NAMES.map((name) => [name, 'test262'] as const),
  ['print', 'shell'],
]);

const DOM_NAME =
  /^(window|self|document|navigator|location|customElements|(local|session)Storage|requestAnimationFrame|(HTML|SVG)\w*Element|Element|Node|MutationObserver|DOMParser|alert)$/;

const OTHER_PLATFORM_NAME =
  /^(Buffer|Intl|WebAssembly|fetch|crypto|Blob|File|FormData|Headers|Request|Response|WebSocket|XMLHttpRequest|Worker|MessageChannel|(Readable|Writable|Transform)Stream|Deno|Bun)$/;

export function isDomName(name: string): boolean {
  return DOM_NAME.test(name);
}

/** Whether some host, one of ours or not, has a global of that name. */
export function isHostName(name: string): boolean {
  return HOST_OF_NAME.has(name) || isDomName(name) || OTHER_PLATFORM_NAME.test(name);
}
