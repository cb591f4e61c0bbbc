/** The passes that make the plain engine quicker. The traced engine gets none: it is the source, with probes and twins. */
export const PASSES = ['flatten', 'lift', 'inline'] as const;

export type Pass = (typeof PASSES)[number];
