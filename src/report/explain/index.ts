export { explain } from './explanation.ts';
export { ExplainError } from './find.ts';
export { explanationText, programText } from './text.ts';
