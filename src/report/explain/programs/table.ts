/**
 * The programs for the steps of one algorithm. A key lists steps, separated by spaces. A step that is not listed has the
 * program of the nearest step around it that is, or else that of `*`.
 *
 * The program of a one-line If makes its condition true. A comment `// → text` stands for a line that the program
 * prints, and `// ✗ TypeError` for the exception that ends it. The tests hold each program to all of this.
 */
export type StepPrograms = Readonly<Record<string, string>>;

/** By the title that a trace gives the algorithm. */
export type ProgramTable = Readonly<Record<string, StepPrograms>>;
