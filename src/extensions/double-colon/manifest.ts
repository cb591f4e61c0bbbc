import type { Manifest } from '../manifest.ts';

/** Standard private names, spelled `::x`. */
export const doubleColonPrivate: Manifest<'double-colon', 'private'> = {
  name: 'double-colon',
  setting: 'private',
  isForJavaScriptOnly: true,
  hintFor({ message, line }) {
    if (line === undefined || message.startsWith('With --private')) return undefined;
    const name = /^::([\p{ID_Continue}$]+)/u.exec(line.before.endsWith(':') ? `:${line.rest}` : line.rest)?.[1];
    return (
      name &&
      `The standard spells it #${name}, and reaches it by o.#${name}. To run ::${name}, try --private double-colon.`
    );
  },
};
