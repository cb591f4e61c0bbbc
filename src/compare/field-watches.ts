/** Where `fields` and `field-configurable` take effect. */

import { HOOKS } from '../extensions/engine.ts';
import {
  completionOf,
  describe,
  type Dialect,
  fieldAction,
  type FieldDeclaration,
  isAbrupt,
  type ObjectValue,
  type PropertyDescriptor,
  type PropertyKey,
  ProxyObject,
} from '../spec/index.ts';
import type { Finding, Watch } from './watch.ts';

interface FieldVariables {
  readonly receiver: ObjectValue;
  readonly fieldName: PropertyKey;
  readonly fieldRecord?: { declaration: FieldDeclaration };
  readonly elementRecord?: { declaration: FieldDeclaration };
}

const FIELD_STEPS = ['DefineField 6.b', 'InitializeFieldOrAccessor 7.b'];

function declarationOf({ fieldRecord, elementRecord }: FieldVariables): FieldDeclaration {
  return (fieldRecord ?? elementRecord)?.declaration as FieldDeclaration;
}

/** Where a look-up of the key stops: at a property, or at an object that cannot be asked without guest code. */
interface Met {
  readonly holder: ObjectValue;
  readonly property: PropertyDescriptor | undefined;
}

function lookUp(receiver: ObjectValue, key: PropertyKey): Met | undefined {
  for (let holder: ObjectValue | null = receiver; holder !== null; holder = holder.prototype) {
    const asked = holder;
    const property = asked instanceof ProxyObject ? undefined : completionOf(() => asked.GetOwnProperty(key));
    if (asked instanceof ProxyObject || isAbrupt(property)) return { holder, property: undefined };
    if (property !== undefined) return { holder, property };
  }
  return undefined;
}

/** What the standard does, given what it would do if the object allowed it. */
function defining(receiver: ObjectValue, met: Met | undefined, otherwise: string): string {
  if (met?.holder !== receiver) {
    return receiver.IsExtensible() ? otherwise : 'throws a TypeError: the object is not extensible';
  }
  return met.property?.configurable === false ? 'throws a TypeError: the property is not configurable' : otherwise;
}

/** `isSkipped` says that the alternative leaves the field out; otherwise it assigns. */
function contrast(receiver: ObjectValue, key: PropertyKey, isSkipped: boolean): Finding | undefined {
  const met = lookUp(receiver, key);
  const name = describe(key);
  const finding = (kind: string, standard: string, assigning: string): Finding => ({
    kind,
    standard: defining(receiver, met, standard),
    alternative: isSkipped ? 'does nothing, as the field has no initializer' : assigning,
  });
  if (met !== undefined && met.property === undefined) {
    return met.holder === receiver
      ? finding('proxy', "calls the proxy's defineProperty trap", 'calls its set trap')
      : finding(
          'proxy',
          `defines ${name} without asking the proxy that it inherits from`,
          "calls that proxy's set trap",
        );
  }
  if (met?.property !== undefined) {
    const { holder, property } = met;
    const isOwn = holder === receiver;
    const displaces = (what: string): string =>
      isOwn
        ? `replaces the object's own ${what} ${name}`
        : `hides the ${what} ${name} inherited from ${describe(holder)}`;
    if (property.setter !== undefined) return finding('setter', displaces('setter'), 'calls that setter');
    if (property.writable === undefined) {
      return finding('read-only', displaces('getter'), 'throws a TypeError: the property has no setter');
    }
    if (!property.writable) {
      return finding('read-only', displaces('read-only property'), 'throws a TypeError: the property is read-only');
    }
    if (isSkipped && property.value !== undefined) {
      const whose = isOwn ? 'that the object has already' : `inherited from ${describe(holder)}`;
      return finding('reset', `resets ${name} to undefined, from the value ${whose} (${describe(property.value)})`, '');
    }
    if (isOwn && property.enumerable && property.configurable) return undefined;
    if (isOwn) return finding('attributes', `makes ${name} enumerable`, 'keeps the attributes of the property');
  }
  if (isSkipped) return finding('absent', `adds the own property ${name}, with the value undefined`, '');
  return receiver.IsExtensible() ? undefined : finding('not-extensible', '', 'throws one too, with another message');
}

/** A dialect may define a field, whatever the switch says. */
function isMadeFromDescriptor({ elementRecord }: FieldVariables, dialect: Dialect): boolean {
  return elementRecord !== undefined && HOOKS.get(dialect)?.alwaysDefines?.(elementRecord.declaration) === true;
}

const assignedFields: Watch<FieldVariables> = {
  setting: 'fields',
  steps: FIELD_STEPS,
  inspect(variables, { fields, decorators }) {
    if (isMadeFromDescriptor(variables, decorators)) return undefined;
    const { receiver, fieldName } = variables;
    const span = declarationOf(variables);
    const action = fieldAction(fields, fieldName, span);
    const finding = action === 'define' ? undefined : contrast(receiver, fieldName, action === 'skip');
    return finding && { ...finding, span };
  },
};

interface PropertyVariables {
  readonly obj: ObjectValue;
  readonly propertyKey: PropertyKey;
  readonly propertyDesc: PropertyDescriptor;
}

/** Each field, and then each attempt on one that only a configurable property would allow. */
function configurabilityWatches(): Watch[] {
  const setting = 'field-configurable';
  const fixedKeys = new WeakMap<ObjectValue, Set<PropertyKey>>();
  const isFixed = ({ obj, propertyKey }: PropertyVariables): boolean =>
    obj.extensible && fixedKeys.get(obj)?.has(propertyKey) === true;

  const definition: Watch<FieldVariables> = {
    setting,
    steps: FIELD_STEPS,
    inspect(variables, { fields }, side) {
      if (fields !== 'define') return undefined;
      const { receiver, fieldName } = variables;
      if (side === 'alternative') fixedKeys.set(receiver, (fixedKeys.get(receiver) ?? new Set()).add(fieldName));
      const standard = `makes ${describe(fieldName)} configurable`;
      return { kind: 'attributes', span: declarationOf(variables), standard, alternative: 'makes it non-configurable' };
    },
  };
  const deletion: Watch<PropertyVariables> = {
    setting,
    steps: ['OrdinaryDelete 4'],
    inspect(variables) {
      if (!isFixed(variables)) return undefined;
      const standard = `deletes the field ${describe(variables.propertyKey)}`;
      return { kind: 'delete', standard, alternative: 'fails, which is a TypeError in strict code' };
    },
  };
  const redefinition: Watch<PropertyVariables> = {
    setting,
    steps: ['OrdinaryDefineOwnProperty 3'],
    inspect(variables) {
      const { propertyDesc: desc, propertyKey } = variables;
      const isChange = desc.configurable === true || desc.enumerable === false || 'getter' in desc || 'setter' in desc;
      if (!isChange || !isFixed(variables)) return undefined;
      return { kind: 'redefine', standard: `redefines the field ${describe(propertyKey)}`, alternative: 'is refused' };
    },
  };
  return [definition, deletion, redefinition];
}

export function fieldWatches(): Watch[] {
  return [assignedFields, ...configurabilityWatches()];
}
