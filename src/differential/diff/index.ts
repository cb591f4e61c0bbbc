export * from './compare.ts';
export * from './diff.ts';
export * from './text.ts';
export { wordsOnlyIn } from '../blame/divergence.ts';
