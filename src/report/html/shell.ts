/** What every HTML report shares: one file that holds all it needs, and is not allowed to load anything. */

import { createHash } from 'node:crypto';
import { escapeControls } from '../trace/terminal.ts';
import { BASE_STYLES } from './theme.ts';

export interface Page {
  /** Plain text. */
  readonly title: string;
  /** Markup. The page's policy ignores `style` and `on…` attributes in it. */
  readonly body: string;
  /** Rules beyond those of the theme. */
  readonly styles?: string;
  readonly script?: string;
  /** Stored as JSON, in the element whose id is `data`. */
  readonly data?: unknown;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** One line of text, for an element or a quoted attribute. Control characters are spelled out. */
export function escapeHtml(text: string): string {
  return escapeControls(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** A link that opens beside the page, and tells its target nothing of the page. */
export function externalLink(url: string, text: string): string {
  return `<a href="${escapeHtml(url)}" target="_blank" rel="noreferrer">${escapeHtml(text)}</a>`;
}

function allowed(code: string | undefined): string {
  return code === undefined ? "'none'" : `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
}

/** Without a `<`, nothing in it can end its element or begin a comment. */
function inertJson(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}

export function htmlPage({ title, body, styles = '', script, data }: Page): string {
  const css = BASE_STYLES + styles;
  const policy = `default-src 'none'; style-src ${allowed(css)}; script-src ${allowed(script)}; base-uri 'none'; form-action 'none'`;
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="generator" content="spec-eval">',
    `<title>${escapeHtml(title)}</title>`,
    `<style>${css}</style>`,
    '</head>',
    '<body>',
    body,
    ...(data === undefined ? [] : [`<script type="application/json" id="data">${inertJson(data)}</script>`]),
    ...(script === undefined ? [] : [`<script>${script}</script>`]),
    '</body>',
    '</html>\n',
  ].join('\n');
}
