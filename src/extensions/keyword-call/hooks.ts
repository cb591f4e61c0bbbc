import { agent, ObjectValue, type PropertyKey, type Value } from '../../spec/index.ts';
import type { Hooks } from '../hooks.ts';
import { readFromRecord, RecordKey } from '../shared/private/records.ts';

/** What an object pattern reads from. The grammar gives a program no way to hold one. */
class PrivateRecord extends ObjectValue {
  private readonly scope = agent.running.privateEnvironment;

  constructor(private readonly holder: Value) {
    super(null);
    this.behaviour = 'exotic';
  }

  override Get(key: PropertyKey): Value {
    return readFromRecord(this.scope, this.holder, key);
  }
}

export default {
  applyOperator: (operand, operator) => (operator === 'private' ? new PrivateRecord(operand) : new RecordKey(operand)),
} satisfies Hooks;
