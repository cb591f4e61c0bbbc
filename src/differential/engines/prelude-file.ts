/** The name by which traces know the prelude of an observed run. */
export const PRELUDE_FILE = '[prelude]';
