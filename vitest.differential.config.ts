import { configDefaults, defineConfig } from 'vitest/config';
import base, { DIFFERENTIAL_TESTS } from './vitest.config.ts';

export default defineConfig({ test: { ...base.test, include: DIFFERENTIAL_TESTS, exclude: configDefaults.exclude } });
