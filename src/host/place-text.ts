import type { Frame, Place } from './outcome.ts';

export function placeText({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

export function frameLine({ functionName, place }: Frame): string {
  const where = place === undefined ? 'built-in' : placeText(place);
  return `    at ${functionName ? `${functionName} (${where})` : where}`;
}
