import type { Decorator } from '../../parser/index.ts';
import type { SourceSpan } from '../../trace/index.ts';

/** `@init: expression`. */
export interface InitDecorator extends Decorator {
  isInit: true;
}

export const isInitDecorator = (node: SourceSpan): boolean => 'isInit' in node;
