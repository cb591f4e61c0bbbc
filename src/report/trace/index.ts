export { loadCatalogue } from './load-catalogue.ts';
export { type FilterOptions, parseTraceFilter, TraceFilterError } from './parse-filter.ts';
export { stepText } from './phrases.ts';
export { createTextWriter, type TextOptions } from './text-writer.ts';
export { createJsonWriter, type TraceWriter } from './writer.ts';
