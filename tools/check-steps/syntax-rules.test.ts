import { expect, test } from 'vitest';
import { checkSyntaxRules } from './syntax-rules.ts';

const SOURCE = `
<emu-clause id="sec-pairs"><h1>Pairs</h1>
  <emu-grammar type="definition">Pair[In] : Left Right</emu-grammar>
  <emu-clause id="sec-pair-errors"><h1>Static Semantics: Early Errors</h1>
    <emu-grammar>Pair : Left Right</emu-grammar>
    <ul><li>Never <emu-grammar>Left : Pair</emu-grammar></li></ul>
  </emu-clause>
</emu-clause>`;

test.for([
  ['production', 'sec-pairs', 'Pair', 0],
  ['early-error', 'sec-pair-errors', 'Pair', 0],
  ['production', 'sec-pairs', 'Left', 1],
  ['production', 'sec-gone', 'Pair', 1],
  ['early-error', 'sec-pairs', 'Pair', 1],
  ['early-error', 'sec-pair-errors', 'Left', 1],
])('citing the %s at %s of %s makes %i problems', ([kind, clause, production, count]) => {
  expect(checkSyntaxRules([{ doc: 'ecma262', kind, clause, production }], () => SOURCE)).toHaveLength(count);
});
