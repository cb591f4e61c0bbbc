import type { FunctionObject, PrivateName, PropertyKey, Value } from '../../spec/index.ts';
import type { SourceSpan } from '../../trace/index.ts';
import type { ClassStaticBlockDefinition } from '../classes/class-elements.ts';

/** A DecoratorDefinition Record. */
export class DecoratorDefinition {
  constructor(
    readonly decorator: Value,
    readonly receiver: Value,
    readonly declaration: SourceSpan,
  ) {}
}

export type ElementKind = 'method' | 'getter' | 'setter' | 'field' | 'accessor';

/** A ClassElementDefinition Record. */
export class ClassElementDefinition {
  /** Innermost first, the order in which they apply. */
  decorators: readonly DecoratorDefinition[] = [];
  value: FunctionObject | undefined = undefined;
  getter: FunctionObject | undefined = undefined;
  setter: FunctionObject | undefined = undefined;
  backingStorageKey: PrivateName | undefined = undefined;
  /** The initializer that is written in the class, kept apart from those that decorators return. */
  ownInitializer: FunctionObject | undefined = undefined;
  readonly initializers: FunctionObject[] = [];
  readonly extraInitializers: FunctionObject[] = [];

  constructor(
    readonly kind: ElementKind,
    readonly key: PropertyKey | PrivateName,
    readonly declaration: SourceSpan,
  ) {}
}

export type DraftClassElement = ClassElementDefinition | ClassStaticBlockDefinition;

export interface DecorationState {
  finished: boolean;
}
