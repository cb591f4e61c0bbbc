import type { Manifest } from '../manifest.ts';

/** `private x`, reached as `private.x` or `private(o).x`. */
export const keywordCallPrivate: Manifest<'keyword-call', 'private'> = {
  name: 'keyword-call',
  setting: 'private',
  section: 'private-records',
  isForJavaScriptOnly: true,
  hintFor({ message, line }) {
    if (line === undefined || message.startsWith('With --private') || !message.includes('reserved')) return undefined;
    const isSource = /\}\s*=\s*$/.test(line.before) && /^private\b/.test(line.rest);
    if (!isSource && !/^private\s*[.[(]/.test(line.rest)) return undefined;
    return 'The standard has this.#x and o.#x. To run private.x and private(o).x, try --private keyword-call.';
  },
};
