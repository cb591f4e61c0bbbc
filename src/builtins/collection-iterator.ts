import { GeneratorObject } from '../evaluator/index.ts';
import {
  type BuiltinSteps,
  CreateArrayFromList,
  currentRealm,
  DONE,
  type Done,
  EMPTY,
  type Empty,
  isOwnBuiltin,
  type Value,
} from '../spec/index.ts';
import type { IterationKind } from './array/iterator.ts';
import type { MapObject } from './map/constructor.ts';
import type { SetObject } from './set/constructor.ts';

/** A Map or Set iterator. The spec keeps its state in a closure; it is repeated here so that the host can show it. */
export class CollectionIterator extends GeneratorObject {
  collection: MapObject | SetObject = undefined as never;
  kind: IterationKind = 'value';
  /** The host's iterator over the collection's data, which the closure advances. */
  cursor: Iterator<unknown> = undefined as never;
  /** The steps of its own `next` method. */
  nextSteps: BuiltinSteps = undefined as never;

  /** The fast path of iteration, which does without the generator. */
  override tryStep(nextMethod: Value): Value | Done | Empty {
    if (this.generatorState === 'completed' || !isOwnBuiltin(nextMethod, this.nextSteps)) return EMPTY;
    if (this.generatorContext?.realm !== currentRealm()) return EMPTY;
    const { done, value } = this.cursor.next();
    if (done) {
      this.generatorState = 'completed';
      return DONE;
    }
    if (!Array.isArray(value))
      return this.kind === 'value' ? (value as Value) : CreateArrayFromList([value, value] as Value[]);
    return this.kind === 'key+value' ? CreateArrayFromList(value) : value[this.kind === 'key' ? 0 : 1];
  }
}
