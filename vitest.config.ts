import { configDefaults, defineConfig } from 'vitest/config';

/** These start other engines, and take long: `npm run test:differential`. */
export const DIFFERENTIAL_TESTS = ['{src/differential,conformance/dialects}/**/*.test.ts'];

export default defineConfig({
  test: {
    include: ['{bench,bin,conformance,src,tools}/**/*.test.ts', 'examples/*.test.js'],
    // These need Chromium or a package registry: `npm run test:browser` and `npm run test:install`.
    exclude: [...configDefaults.exclude, '**/*.{browser,install}.test.ts', ...DIFFERENTIAL_TESTS],
    globalSetup: 'tools/build/global-setup.ts',
    // A trace wraps to this, and the tests read it unwrapped.
    env: { COLUMNS: '' },
    maxWorkers: '100%',
    testTimeout: 60_000,
    // Node loads the bundles itself; they need no transforming.
    server: { deps: { external: [/\/dist\//] } },
  },
});
