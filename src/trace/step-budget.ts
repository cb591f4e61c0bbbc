/** What the tracer and the viewer agree on, where a page has the `auto` rows and the steps behind them. */

/** In runs of algorithms: for the whole page, and for a repeat or a built-in function that gives no new row. */
export const STEP_BUDGET = { total: 30_000, perRepeat: 1000 } as const;

/** The `enterIndex` of a row whose steps are left out. */
export const NO_STEPS = -1;

/** Steps are left out from here until the next algorithm begins. It is for the page alone, and no part of the JSON format. */
export interface StepsOmitted {
  readonly event: 'omitted';
  readonly reason: 'repeat' | 'total';
}
