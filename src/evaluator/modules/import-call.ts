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
  GetValue,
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
import { Evaluation } from '../expressions/dispatch.ts';
import { at } from '../position.ts';
import { AllImportAttributesSupported, explainUnsupportedAttributes } from './module-loading.ts';

export function* Evaluation_ImportCall(node: ImportExpression): Evaluator<Value> {
  return node.options ? yield* Evaluation_ImportWithOptions(node) : yield* Evaluation_ImportWithoutOptions(node);
}

/** @spec sec-import-call-runtime-semantics-evaluation ImportCall : import ( AssignmentExpression ,? ) */
function* Evaluation_ImportWithoutOptions(node: ImportExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateImportCall(node, node.source, undefined);
}

/** @spec sec-import-call-runtime-semantics-evaluation ImportCall : import ( AssignmentExpression , AssignmentExpression ,? ) */
function* Evaluation_ImportWithOptions(node: ImportExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateImportCall(node, node.source, node.options as Expression);
}

/** @spec sec-evaluate-import-call */
function* EvaluateImportCall(
  node: ImportExpression,
  specifierExpr: Expression,
  optionsExpr: Expression | undefined,
): Evaluator<Value> {
  let options: Value;
  // 1-2. the specifier is relative to the code that holds the call
  const referrer = GetActiveScriptOrModule() ?? currentRealm();
  // 3.
  const specifierRef = yield* Evaluation(specifierExpr);
  // 4.
  const specifier = GetValue(specifierRef);
  // 5.
  if (optionsExpr !== undefined) {
    // 5.a.
    const optionsRef = yield* Evaluation(optionsExpr);
    // 5.b.
    options = GetValue(optionsRef);
  } else {
    // 6.
    // 6.a.
    options = undefined;
  }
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
    // 11.a.
    if (!isObject(options)) {
      // 11.a.i-ii.
      return rejectWithTypeError(
        promiseCapability,
        `the options of import() must be an object, not ${describe(options)}`,
      );
    }
    // 11.b.
    const attrsObj = completionOf(() => Get(options as ObjectValue, 'with'));
    // 11.c.
    if (isAbrupt(attrsObj)) return rejectedPromise(attrsObj, promiseCapability);
    // 11.d.
    if (attrsObj !== undefined) {
      // 11.d.i.
      if (!isObject(attrsObj)) {
        // 11.d.i.1-2.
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
        // 11.d.iv.3.
        // 11.d.iv.3.a.
        if (typeof value !== 'string') {
          // 11.d.iv.3.a.i-ii.
          const message = `the import attribute ${describe(key)} must be a string, not ${describe(value)}`;
          return rejectWithTypeError(promiseCapability, message);
        }
        // 11.d.iv.3.b.
        attrs.push({ key, value });
      }
    }
    // 11.e.
    if (!AllImportAttributesSupported(attrs)) {
      // 11.e.i-ii.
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
