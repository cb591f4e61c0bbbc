export * from './source.ts';
export * from './events.ts';
export * from './catalogue.ts';
export * from './filter.ts';
export * from './probes.ts';
export * from './counts.ts';
export * from './memo.ts';
export * from './short-text.ts';
