import type { Semantics } from '../spec/semantics.ts';

/** Feature flags of what lies outside the pinned ECMA-262 and the decorators draft. */
const OUT_OF_SCOPE = new Set([
  'await-dictionary',
  'error-stack-accessor',
  'export-defer',
  'immutable-arraybuffer',
  'import-bytes',
  'import-defer',
  'import-text',
  'iterator-chunking',
  'iterator-includes',
  'Iterator.prototype.join',
  'legacy-regexp',
  'nonextensible-applies-to-private',
  'ShadowRealm',
  'source-phase-imports',
  'source-phase-imports-module-source',
  'Temporal',
]);

/** The feature for which a test is skipped, if any. Tests of ECMA-402 are told by their folder, as many carry no flag. */
export function outOfScopeFeature(id: string, features: readonly string[], semantics: Semantics): string | undefined {
  if (/^(staging\/)?intl402\//.test(id) || features.some((feature) => /^intl\b/i.test(feature))) return 'Intl';
  const switchedOn = semantics['private-on-non-extensible'] === 'throw' && 'nonextensible-applies-to-private';
  return features.find((feature) => OUT_OF_SCOPE.has(feature) && feature !== switchedOn);
}
