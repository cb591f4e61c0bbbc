import type { Manifest } from '../manifest.ts';

/** `private x`, reached as `o.x`: the object members proposal without its sigil. */
export const keywordPrivate: Manifest<'keyword', 'private'> = {
  name: 'keyword',
  setting: 'private',
  isForJavaScriptOnly: true,
  hintFor({ message }) {
    if (!message.startsWith("JavaScript has no 'private' modifier")) return undefined;
    return 'To run a design that had it, try --private keyword (o.x), --private keyword-sigil (o#.x) or --private keyword-call (private.x). If this is TypeScript, put it in a file whose name ends in .ts.';
  },
};
