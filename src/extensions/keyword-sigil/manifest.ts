import type { Manifest } from '../manifest.ts';

/** `private x`, reached as `o#.x`: the object members proposal with its sigil. */
export const keywordSigilPrivate: Manifest<'keyword-sigil', 'private'> = {
  name: 'keyword-sigil',
  setting: 'private',
  section: 'private-records',
  isForJavaScriptOnly: true,
  hintFor({ message, line }) {
    if (message.startsWith('With --private')) return undefined;
    const match = /^#(?:\.([\p{ID_Continue}$]+)|\[)/u.exec(line?.rest ?? '');
    if (match === null || !/[\p{ID_Continue}$)\]]$/u.test(line?.before ?? '')) return undefined;
    return `The standard has o.#${match[1] ?? 'x'}, and no computed form. To run o#.x and o#[key], try --private keyword-sigil.`;
  },
};
