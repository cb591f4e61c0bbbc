import type { Hooks } from '../hooks.ts';
import { RecordKey } from '../shared/private/records.ts';

export default { applyOperator: (key) => new RecordKey(key) } satisfies Hooks;
