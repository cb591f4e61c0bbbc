import { configDefaults, defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{bench,bin,conformance,src,tools}/**/*.test.ts'],
    // These need Chromium: `npm run test:browser`.
    exclude: [...configDefaults.exclude, '**/*.browser.test.ts'],
    globalSetup: 'tools/build/global-setup.ts',
    testTimeout: 30_000,
    // Node loads the bundles itself; they need no transforming.
    server: { deps: { external: [/\/dist\//] } },
  },
});
