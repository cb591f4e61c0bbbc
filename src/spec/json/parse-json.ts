import { JSONNode, JSONParser, type Value } from '../index.ts';

/**
 * Only a reviver needs the syntax, so the parse node is left blank unless `keepSyntax` asks for it.
 * @spec sec-ParseJSON
 */
export function ParseJSON(text: string, keepSyntax = false): { parseNode: JSONNode; value: Value } {
  const parseNode = new JSONNode();
  // 1. the value is built as the text is checked
  const result = new JSONParser(text).parse(keepSyntax ? parseNode : undefined);
  // 2-9. it is what evaluating the text would give, except that "__proto__" is an ordinary key
  return { parseNode, value: result };
}
