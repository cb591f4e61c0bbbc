/** Tells source and configuration from output, by a file's name and how it starts. */

import { basename, extname } from 'node:path';

const SOURCE_NAME = /\.([cm]?[jt]sx?|vue|svelte|astro|s?css|wasm|emu|sh|bat|ps1|py|rb|go|rs|java|[ch](pp)?|cc)$/i;
const CONFIGURATION_NAME =
  /\.(ya?ml|toml|ini|jsonc|json5|lock|conf|cfg)$|^(\.\w*(rc|ignore|config|attributes)|\.env(\..+)?|Makefile|Dockerfile)$/i;

/** A trace's first event, the first two keys of a report or a baseline, or the head of a page. */
const OURS = [
  /^\{"event":"start","version":\d/,
  /^\{\s*"version":\s*\d+,\s*"(revisions|differs|total|accepted)":/,
  /^<!doctype html>\n[^]{0,600}<meta name="generator" content="spec-eval">/,
];

const JSON_START = /^\s*([[{"]|\/[/*]|(true|false|null|-?[\d.]+)\s*$)/;
const CODE_LINE =
  /^#!|^\s*((import|export|const|let|var|(async )?function|class)[\s{*]|(module\.)?exports\b|[\w$]+(\.[\w$]+)+\(|require\()/m;

export function isOurs(start: string): boolean {
  return OURS.some((pattern) => pattern.test(start));
}

/** What the file is, in words, if it is nothing that an output may replace. */
export function preciousKind(path: string, start: string): string | undefined {
  if (SOURCE_NAME.test(path)) return 'source code';
  if (isOurs(start) || start.trim() === '') return undefined;
  if (CONFIGURATION_NAME.test(basename(path))) return 'a configuration file';
  switch (extname(path).toLowerCase()) {
    case '.json':
      return JSON_START.test(start) ? 'JSON that spec-eval did not write' : undefined;
    case '.htm':
    case '.html':
      return /^\s*</.test(start) ? 'a page that spec-eval did not write' : undefined;
    case '':
      return CODE_LINE.test(start) ? 'source code' : undefined;
    default:
      return undefined;
  }
}
