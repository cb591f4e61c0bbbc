/** What Node 20 cannot be the judge of. */

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printedBy } from '../../testing/like-node.ts';

const thrownBy = (code) => printedBy(`try { ${code} } catch (error) { console.log(String(error)) }`).join();

test.each([
  ['new ArrayBuffer(2 ** 53 - 1)', 2 ** 53 - 1],
  ['new ArrayBuffer(2 ** 32 + 1)', 2 ** 32 + 1],
  ['new ArrayBuffer(0, { maxByteLength: 2 ** 40 })', 2 ** 40],
  ['new SharedArrayBuffer(0, { maxByteLength: 2 ** 40 })', 2 ** 40],
  ['new Float64Array(2 ** 52)', 2 ** 55],
  ['new Int16Array({ length: 2 ** 40 })', 2 ** 41],
  ['new ArrayBuffer(1).transfer(2 ** 40)', 2 ** 40],
])('%s is a RangeError', (code, size) => {
  expect(thrownBy(code)).toBe(`RangeError: cannot allocate a buffer of ${size} bytes`);
});

test('views follow a buffer that moves as it is resized, and bytes that come back are zero', () => {
  const lines = printedBy(`
    const buffer = new ArrayBuffer(4, { maxByteLength: 1000 });
    const tracking = new Uint8Array(buffer).fill(7), fixed = new Uint8Array(buffer, 1, 2);
    for (const length of [2, 4, 1000, 3]) {
      buffer.resize(length);
      fixed[0]++;
      console.log(tracking.length, fixed.length, tracking.subarray(0, 5).join());
    }`);
  expect(lines).toEqual(['2 0 7,7', '4 2 7,8,0,0', '1000 2 7,9,0,0,0', '3 2 7,10,0']);
});

test('a transfer keeps the bytes and empties the old views', () => {
  const lines = printedBy(`
    const old = Uint8Array.of(1, 2), view = new DataView(old.buffer);
    old[0];
    const moved = old.buffer.transfer(3);
    old[0] = 9;
    console.log(old[0], old, old.buffer, new Uint8Array(moved), view.buffer.detached);`);
  expect(lines).toEqual([
    'undefined Uint8Array(0) [] ArrayBuffer { (detached), byteLength: 0 } Uint8Array(3) [ 1, 2, 0 ] true',
  ]);
});

test('a Float16Array rounds, sorts and is shown', () => {
  const lines = printedBy(`
    const halves = Float16Array.of(65520, 1.337, NaN, -0).sort();
    console.log(halves, new DataView(halves.buffer).getFloat16(2, true))`);
  expect(lines).toEqual(['Float16Array(4) [ -0, 1.3369140625, Infinity, NaN ] 1.3369140625']);
});

test('base64 and hexadecimal agree with Buffer, both ways', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 20 }), (bytes) => {
    const texts = ['base64', 'base64url', 'hex'].map((encoding) => Buffer.from(bytes).toString(encoding));
    const lines = printedBy(`
      const bytes = Uint8Array.of(${bytes}), url = { alphabet: 'base64url', omitPadding: true };
      for (const line of [bytes.toBase64(), bytes.toBase64(url), bytes.toHex(), Uint8Array.fromBase64('${texts[0]}'),
        Uint8Array.fromBase64('${texts[1]}', url), Uint8Array.fromHex('${texts[2]}')]) console.log(String(line));`);
    expect(lines).toEqual([...texts, ...texts.map(() => String(bytes))]);
  });
  fc.assert(property, { seed: 262, numRuns: 50 });
});
