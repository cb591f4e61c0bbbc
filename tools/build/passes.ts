/** What makes the plain engine quicker. The traced engine gets none of it: it is the source, with probes and twins. */
export const PASSES = ['fast-paths', 'flatten', 'lift'] as const;

export type Pass = (typeof PASSES)[number];
