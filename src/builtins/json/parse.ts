import {
  type Arguments,
  assert,
  Call,
  CreateDataProperty,
  CreateDataPropertyOrThrow,
  EnumerableOwnProperties,
  type FunctionObject,
  Get,
  getIndex,
  intrinsic,
  IsArray,
  IsCallable,
  isObject,
  type JSONNode,
  LengthOfArrayLike,
  type ObjectValue,
  oneLevelDeeper,
  OrdinaryObjectCreate,
  ParseJSON,
  SameValue,
  ToString,
  type Value,
} from '../../spec/index.ts';

/** What the parser made of one value, for telling later whether a reviver has replaced it. */
interface JSONParseRecord {
  readonly parseNode: JSONNode;
  readonly value: Value;
  readonly elements: readonly JSONParseRecord[];
  /** By [[Key]]. */
  readonly entries: ReadonlyMap<string, JSONParseRecord> | undefined;
}

/** @spec sec-json.parse */
export function JSON_parse([text, reviver]: Arguments): Value {
  // 1.
  const jsonString = ToString(text);
  // 2.
  const parseResult = ParseJSON(jsonString, isObject(reviver));
  // 3.
  const unfiltered = parseResult.value;
  // 4.
  if (!IsCallable(reviver)) return unfiltered;
  // 5.
  const root = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 6-7.
  CreateDataPropertyOrThrow(root, '', unfiltered);
  // 8.
  const snapshot = CreateJSONParseRecord(parseResult.parseNode, unfiltered);
  // 9.
  return InternalizeJSONProperty(root, '', reviver, snapshot);
}

/**
 * The parser's nodes are those of JSON values alone, so there is nothing to search them for.
 * @spec sec-createjsonparserecord
 * @covers sec-shallowestcontainedjsonvalue
 * @covers sec-static-semantics-jsonarrayliteralcontentnodes
 * @covers sec-static-semantics-propertydefinitionnodes
 */
function CreateJSONParseRecord(parseNode: JSONNode, value: Value): JSONParseRecord {
  // 1-4.
  let elements: JSONParseRecord[] = [];
  let entries: Map<string, JSONParseRecord> | undefined;
  // 5.
  if (isObject(value)) {
    // 5.a.
    const isArray = IsArray(value);
    // 5.b.
    if (isArray) {
      // 5.b.i-vii.
      elements = (parseNode.elements ?? []).map((node, index) => CreateJSONParseRecord(node, getIndex(value, index)));
    } else {
      // 5.c-c. of two members with one name, the later counts
      entries = new Map();
      for (const [key, node] of parseNode.entries ?? []) entries.set(key, CreateJSONParseRecord(node, Get(value, key)));
    }
  } else {
    // 6-6.
    assert(parseNode.sourceText !== '');
  }
  // 7.
  return { parseNode, value, elements, entries };
}

/** @spec sec-internalizejsonproperty */
function InternalizeJSONProperty(
  holder: ObjectValue,
  name: string,
  reviver: FunctionObject,
  parseRecord: JSONParseRecord | undefined,
): Value {
  // 1.
  const value = Get(holder, name);
  // 2.
  const context = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 3. only a value that is still as it was parsed has source text
  if (parseRecord !== undefined && SameValue(parseRecord.value, value)) {
    // 3.a. only a primitive gets its source text
    if (!isObject(value)) {
      // 3.a.i-iv.
      CreateDataPropertyOrThrow(context, 'source', parseRecord.parseNode.sourceText);
    }
    // 3.b-c. the records of its elements and entries are read where they are needed
  } else {
    // 4-4.
    parseRecord = undefined;
  }
  // 5. the parts are revived before the whole
  if (isObject(value)) {
    // 5.a.
    const isArray = IsArray(value);
    // 5.b.
    if (isArray) {
      // 5.b.i-ii.
      const length = LengthOfArrayLike(value);
      // 5.b.iii.
      let index = 0;
      // 5.b.iv.
      while (index < length) {
        // 5.b.iv.1.
        const propertyKey = ToString(index);
        // 5.b.iv.2-3.
        const newElement = oneLevelDeeper(() =>
          InternalizeJSONProperty(value, propertyKey, reviver, parseRecord?.elements[index]),
        );
        // 5.b.iv.4.
        if (newElement === undefined) {
          // 5.b.iv.4.a. this leaves a hole
          value.Delete(propertyKey);
        } else {
          // 5.b.iv.5.
          // 5.b.iv.5.a.
          CreateDataProperty(value, propertyKey, newElement);
        }
        // 5.b.iv.6.
        index++;
      }
    } else {
      // 5.c.
      // 5.c.i.
      const keys = EnumerableOwnProperties(value, 'key');
      // 5.c.ii.
      for (const propertyKey of keys) {
        // 5.c.ii.1-2.
        const newElement = oneLevelDeeper(() =>
          InternalizeJSONProperty(value, propertyKey, reviver, parseRecord?.entries?.get(propertyKey)),
        );
        // 5.c.ii.3.
        if (newElement === undefined) {
          // 5.c.ii.3.a.
          value.Delete(propertyKey);
        } else {
          // 5.c.ii.4.
          // 5.c.ii.4.a.
          CreateDataProperty(value, propertyKey, newElement);
        }
      }
    }
  }
  // 6.
  return Call(reviver, holder, [name, value, context]);
}
