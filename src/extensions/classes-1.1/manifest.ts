import { STANDARD_SEMANTICS } from '../../spec/semantics.ts';
import type { Manifest } from '../manifest.ts';

/** JavaScript Classes 1.1: instance variables and hidden methods, reached as `o->x`, and no fields. */
export const classesOnePointOne: Manifest<'classes-1.1', 'private'> = {
  name: 'classes-1.1',
  setting: 'private',
  isForJavaScriptOnly: true,
  conflictIn(semantics) {
    const setting = (['decorators', 'fields', 'field-configurable'] as const).find(
      (name) => semantics[name] !== STANDARD_SEMANTICS[name],
    );
    if (setting === undefined) return undefined;
    const lacked = setting === 'decorators' ? 'decorators' : 'public fields';
    return `private=classes-1.1 cannot be combined with ${setting}=${semantics[setting]}: that design has no ${lacked}.`;
  },
  hintFor({ message, line }) {
    if (line === undefined || message.startsWith('With --private')) return undefined;
    const { before, rest } = line;
    const isDeclaration = /(?:^|[\s{};])(?:var|hidden)\s+$/.test(before) && /^[\p{ID_Start}$_*]/u.test(rest);
    const isAccess = /^->[\p{ID_Start}$_]/u.test(before.endsWith('-') ? `-${rest}` : rest);
    if (!isAccess && !(isDeclaration && /^(Unexpected|Expected|Missing)/.test(message))) return undefined;
    return 'A standard class declares #x and #m() {}, and reaches them by o.#x. To run var x, hidden m() {} and o->x, try --private classes-1.1.';
  },
};
