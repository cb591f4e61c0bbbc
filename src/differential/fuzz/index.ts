export { fuzz, type FuzzOptions } from './fuzz.ts';
export * from './report.ts';
export { SaveError } from './save.ts';
export { campaignText, findingText } from './text.ts';
