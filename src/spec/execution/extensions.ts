/**
 * How the standard layers reach the extensions of a run, which they never import. Each layer adds the members that it
 * reads, and an agent that is given none follows the standard.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Extensions {}
