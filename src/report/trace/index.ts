export { loadCatalogue } from './load-catalogue.ts';
export { type FilterOptions, parseTraceFilter, TraceFilterError } from './parse-filter.ts';
export { createTextWriter, stepText, type TextOptions } from './text-writer.ts';
export { createJsonWriter, type TraceWriter } from './writer.ts';
