import type { Hooks } from '../hooks.ts';
import { KeywordKey } from './access.ts';
import { guardPrivateNames } from './guard.ts';

export default {
  applyOperator: (key) => new KeywordKey(key),
  runtime: { notePrivateHolder: guardPrivateNames },
} satisfies Hooks;
