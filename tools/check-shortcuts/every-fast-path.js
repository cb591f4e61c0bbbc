// Takes each fast path that the sample of test262 does not.
[1, 2, 3].fill(0).reverse().includes(1);
[1, 2, 3].shift();
[1, 2, 3].unshift(0);
'aa'.match(/a/g);
String.fromCodePoint(97).toWellFormed();
JSON.stringify('\u0001');
[1].map((item) => item);
(function ([first, , [inner] = [], ...[rest]], { key = 1, ...others }, ...[{ length }]) {
  switch (first) {
    case 1:
      return [inner, rest, key, others, length];
  }
})([1, 2, [3]], {}, '');
(function (...[{ length }]) {
  const {} = length;
})('');
let target;
[, target] = [1, 2];
(function (yield, await, [first, , ,]) {})(1, 2, []);
// prettier-ignore
(async lone => {})();
switch (target) {
}
switch (target) {
  default:
}
(function (...yield) {})();
(function (...await) {})();
try {
  throw 1;
} catch (yield) {}
try {
  throw 1;
} catch (await) {}
