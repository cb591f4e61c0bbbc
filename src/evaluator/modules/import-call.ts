import { type Expression, type ImportAttributeRecord, type ImportExpression, sortedByKey } from '../../parser/index.ts';
import {
  agent,
  callReject,
  completionOf,
  createError,
  currentRealm,
  describe,
  EnumerableOwnProperties,
  type Evaluator,
  Get,
  GetActiveScriptOrModule,
  intrinsic,
  isAbrupt,
  isObject,
  NewPromiseCapability,
  type ObjectValue,
  type PromiseCapability,
  rejectedPromise,
  ToString,
  type Value,
} from '../../spec/index.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { at } from '../position.ts';
import { AllImportAttributesSupported, explainUnsupportedAttributes } from './module-loading.ts';

/** @covers sec-import-call-runtime-semantics-evaluation */
export function* Evaluation_ImportCall(node: ImportExpression): Evaluator<Value> {
  return yield* EvaluateImportCall(node, node.source, node.options ?? undefined);
}

/** @spec sec-evaluate-import-call */
function* EvaluateImportCall(
  node: ImportExpression,
  specifierExpr: Expression,
  optionsExpr: Expression | undefined,
): Evaluator<Value> {
  // 1-2. the specifier is relative to the code that holds the call
  const referrer = GetActiveScriptOrModule() ?? currentRealm();
  // 3-4.
  const specifier = yield* evaluateValue(specifierExpr);
  // 5-6.
  const options = optionsExpr && (yield* evaluateValue(optionsExpr));
  at(node);
  // 7. from here on, an error rejects the promise
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 8.
  const specifierString = completionOf(() => ToString(specifier));
  // 9.
  if (isAbrupt(specifierString)) return rejectedPromise(specifierString, promiseCapability);
  // 10.
  let attrs: ImportAttributeRecord[] = [];
  // 11.
  if (options !== undefined) {
    // 11.a-a.
    if (!isObject(options)) {
      return rejectWithTypeError(
        promiseCapability,
        `the options of import() must be an object, not ${describe(options)}`,
      );
    }
    // 11.b.
    const attrsObj = completionOf(() => Get(options, 'with'));
    // 11.c.
    if (isAbrupt(attrsObj)) return rejectedPromise(attrsObj, promiseCapability);
    // 11.d.
    if (attrsObj !== undefined) {
      // 11.d.i-i.
      if (!isObject(attrsObj)) {
        return rejectWithTypeError(promiseCapability, `the 'with' option must be an object, not ${describe(attrsObj)}`);
      }
      // 11.d.ii.
      const entries = completionOf(() => EnumerableOwnProperties(attrsObj, 'key+value') as ObjectValue[]);
      // 11.d.iii.
      if (isAbrupt(entries)) return rejectedPromise(entries, promiseCapability);
      // 11.d.iv.
      for (const entry of entries) {
        // 11.d.iv.1.
        const key = Get(entry, '0') as string;
        // 11.d.iv.2.
        const value = Get(entry, '1');
        // 11.d.iv.3-3.
        if (typeof value !== 'string') {
          const message = `the import attribute ${describe(key)} must be a string, not ${describe(value)}`;
          return rejectWithTypeError(promiseCapability, message);
        }
        attrs.push({ key, value });
      }
    }
    // 11.e-e.
    if (!AllImportAttributesSupported(attrs)) {
      return rejectWithTypeError(promiseCapability, explainUnsupportedAttributes(attrs));
    }
    // 11.f.
    attrs = sortedByKey(attrs);
  }
  // 12.
  const moduleRequest = { specifier: specifierString, attributes: attrs, site: node };
  // 13. the host answers through FinishLoadingImportedModule
  agent.host.modules.HostLoadImportedModule(referrer, moduleRequest, promiseCapability);
  // 14.
  return promiseCapability.promise;
}

function rejectWithTypeError(promiseCapability: PromiseCapability, message: string): ObjectValue {
  callReject(promiseCapability, createError('TypeError', message));
  return promiseCapability.promise;
}
