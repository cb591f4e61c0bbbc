/** The statements that exercise a class once it is defined. Each stands alone, so that any can be dropped. */

import type { Grammar } from '../grammar.ts';
import type { ClassModel, ElementUse } from '../model.ts';
import { printOperation } from './expressions.ts';
import type { NamedElement } from './keys.ts';
import { attempt, log, type Scope } from './scope.ts';
import { printMetadataOf2021 } from './signatures/context-2021.ts';

export interface UsedClass {
  readonly name: string;
  /** Whether a function can evaluate the class again. */
  readonly hasTwin: boolean;
  readonly scope: Scope;
  /** Receives the static methods through which its private names are used. */
  readonly helpers: string[];
}

function printSubject({ subject }: ElementUse, isStatic: boolean, { name, hasTwin }: UsedClass): string {
  const ownerOf = (ctor: string): string => (isStatic ? ctor : `new ${/^\w+$/.test(ctor) ? ctor : `(${ctor})`}()`);
  const owner = ownerOf(name);
  return {
    owner,
    subclass: ownerOf(`class Sub extends ${name} {}`),
    opposite: isStatic ? `new ${name}()` : name,
    prototype: `${name}.prototype`,
    proxy: `spy(${owner})`,
    heir: `Object.create(${owner})`,
    frozen: `Object.freeze(${owner})`,
    twin: hasTwin ? ownerOf(`make${name}()`) : owner,
    stranger: '{}',
    primitive: '1',
  }[subject];
}

const WRITES = new Set(['write', 'update', 'compound', 'logical', 'destructure', 'delete']);

export function printElementUse(use: ElementUse, element: NamedElement, used: UsedClass): string {
  const { member } = element;
  const operation = use.operation === 'read' && element.kind === 'method' ? 'call' : use.operation;
  let action = printOperation(operation, 'o', member, used.scope);
  const label = action.replaceAll(`'`, '');
  if (operation === 'call' && element.kind === 'method' && element.flavour === 'generator')
    action += '?.next?.().value';
  const statement = log(
    label,
    action,
    ...(WRITES.has(operation) ? [printOperation('read', 'o', member, used.scope)] : []),
  );
  const subject = printSubject(use, element.isStatic, used);
  if (!member.startsWith('#')) return attempt(`const o = ${subject}; ${statement}`);
  const helper = used.scope.printer.fresh('use');
  used.helpers.push(`static ${helper}(o) { ${statement} }`);
  return attempt(`${used.name}.${helper}(${subject});`);
}

export function printClassUse(use: ClassModel['uses'][number], name: string, { signature }: Grammar): string {
  if (use === 'metadata' && signature === 'context-2021') return attempt(printMetadataOf2021(name));
  const construct = (argument = ''): string => `describe('new ${name}', new ${name}(${argument}));`;
  const metadata = `${name}[Symbol.metadata]`;
  return attempt(
    {
      instance: construct(),
      class: `describe('${name}', ${name});`,
      prototype: `describe('${name}.prototype', ${name}.prototype);`,
      parents: log(
        `parents of ${name}`,
        `Object.getPrototypeOf(${name})`,
        `Object.getPrototypeOf(${name}.prototype)?.constructor`,
      ),
      call: `${name}();`,
      newTarget: log(`${name} as Other`, `Reflect.construct(${name}, [], spy(Other)) instanceof Other`),
      twice: construct(`new ${name}({})`),
      frozenArgument: construct('Object.freeze({})'),
      proxyArgument: construct('spy({})'),
      reparent: `Object.setPrototypeOf(${name}, Other); ${construct()}`,
      orphan: `Object.setPrototypeOf(${name}, null); ${construct()}`,
      metadata: `for (let m = ${metadata}; m; m = Object.getPrototypeOf(m)) ${log(`metadata of ${name}`, 'm', 'Object.keys(m).join()')}`,
    }[use],
  );
}
