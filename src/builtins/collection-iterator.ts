import { GeneratorObject } from '../evaluator/index.ts';
import type { IterationKind } from './array/iterator.ts';
import type { MapObject } from './map/constructor.ts';
import type { SetObject } from './set/constructor.ts';

/** A Map or Set iterator. The spec keeps its state in a closure; it is repeated here so that the host can show it. */
export class CollectionIterator extends GeneratorObject {
  collection: MapObject | SetObject = undefined as never;
  kind: IterationKind = 'value';
  /** The host's iterator over the collection's data, which the closure advances. */
  cursor: Iterator<unknown> = undefined as never;
}
