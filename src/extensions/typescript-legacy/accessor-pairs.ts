/** A getter and its setter are one property, which TypeScript decorates once. */

import type { ClassElement, Decorator, MethodDefinition, PropertyDefinition } from '../../parser/index.ts';
import { ToString } from '../../spec/index.ts';
import { literalKeyOf } from '../shared/elements.ts';

const isOfParameter = ({ parameterIndex }: Decorator): boolean => parameterIndex !== undefined;

function isAccessor(element: ClassElement): element is MethodDefinition {
  return element.type === 'MethodDefinition' && (element.kind === 'get' || element.kind === 'set');
}

/** The key, if it is public and known without running anything. */
function constantKey(accessor: MethodDefinition): string | undefined {
  const { key, computed } = accessor;
  const isConstant = computed
    ? key.type === 'Literal' && (typeof key.value === 'string' || typeof key.value === 'number')
    : key.type !== 'PrivateIdentifier';
  return isConstant ? ToString(literalKeyOf(accessor)) : undefined;
}

/** The decorators that are applied in the member's turn, in source order. */
export function decoratorsOfMember(
  member: MethodDefinition | PropertyDefinition,
  elements: readonly ClassElement[],
): readonly Decorator[] {
  if (!isAccessor(member)) return member.decorators;
  const key = constantKey(member);
  const halves =
    key === undefined
      ? [member]
      : elements.filter(isAccessor).filter((each) => each.static === member.static && constantKey(each) === key);
  const decorated = halves.slice(0, 2).find(({ decorators }) => !decorators.every(isOfParameter));
  if (decorated !== member) return [];
  const setter = halves.find(({ kind }) => kind === 'set');
  return [
    ...member.decorators.filter((decorator) => !isOfParameter(decorator) && !decorator.isImplied),
    ...(setter?.decorators.filter(isOfParameter) ?? []),
    ...member.decorators.filter(({ isImplied }) => isImplied),
  ];
}
