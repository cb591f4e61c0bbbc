import type { Manifest } from '../manifest.ts';

/** The proposal of September 2020, in which a decorated field is a getter and a setter. No transpiler has it. */
export const decorators2020September: Manifest<'2020-09', 'decorators'> = {
  name: '2020-09',
  setting: 'decorators',
  switches: { 'initializer-order': 'innermost-first', 'static-private-methods': 'replacement' },
  buildsOnDraft: true,
  hintFor({ name, message }) {
    if (name !== 'SyntaxError' || !message.includes("A decorator cannot have the prefix 'init:'")) return undefined;
    return 'The proposal of September 2020 had @init:, where the standard has context.addInitializer. Try --decorators 2020-09.';
  },
};
