export * from './host.ts';
export * from './current-host.ts';
export * from './loop/event-loop.ts';
export * from './outcome.ts';
export * from './loop/sleep.ts';
