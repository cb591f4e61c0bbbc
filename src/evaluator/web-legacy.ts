/** The answer to each step that asks whether the host supports a legacy feature of web browsers. All are supported. */
export const hasWebLegacy: boolean = true;
