/** Where `private-through-proxy` and `private-on-non-extensible` take effect. */

import {
  describe,
  holderBehindProxies,
  type ObjectValue,
  type PrivateElement,
  type PrivateName,
  ProxyObject,
} from '../spec/index.ts';
import type { Finding, Watch } from './watch.ts';

function throughProxy(obj: ObjectValue, name: PrivateName, standard: string): Finding | undefined {
  const holder = holderBehindProxies(obj, name);
  if (holder === obj) return undefined;
  return {
    kind: 'proxy',
    standard: `${standard}: the proxy has no ${name.description}`,
    alternative: holder.privateElements?.has(name) ? 'finds it on the target' : 'does not find it on the target either',
  };
}

const access: Watch<{ obj: ObjectValue; privateName: PrivateName }> = {
  setting: 'private-through-proxy',
  steps: ['PrivateGet 1', 'PrivateSet 1'],
  inspect: ({ obj, privateName }) => throughProxy(obj, privateName, 'throws a TypeError'),
};

const test: Watch<{ rightValue: ObjectValue; privateName: PrivateName }> = {
  setting: 'private-through-proxy',
  steps: ['Evaluation 8 RelationalExpression : PrivateIdentifier'],
  inspect: ({ rightValue, privateName }) => throughProxy(rightValue, privateName, 'gives false'),
};

const decoratorTest: Watch<{ obj: ObjectValue }> = {
  setting: 'private-through-proxy',
  steps: ['CreateDecoratorAccessObject 4.c'],
  inspect({ obj }) {
    if (!(obj instanceof ProxyObject)) return undefined;
    return { kind: 'proxy', standard: 'access.has looks at the proxy alone', alternative: 'looks at its target too' };
  },
};

const addition: Watch<{ obj: ObjectValue; privateName?: PrivateName; method: PrivateElement }> = {
  setting: 'private-on-non-extensible',
  steps: ['PrivateFieldAdd 4', 'PrivateMethodOrAccessorAdd 5'],
  inspect({ obj, privateName, method }) {
    const isProxy = obj instanceof ProxyObject;
    if (!isProxy && obj.IsExtensible()) return undefined;
    const standard = `adds ${(privateName ?? method.key).description} to ${describe(obj)}`;
    return isProxy
      ? { kind: 'proxy', standard, alternative: 'first asks the proxy whether it is extensible, and throws if not' }
      : { kind: 'not-extensible', standard: `${standard} that is not extensible`, alternative: 'throws a TypeError' };
  },
};

export function privateWatches(): Watch[] {
  return [access, test, decoratorTest, addition];
}
