function* talk() { const a = yield 1; return a * 2; }
const it = talk();
it.next(10);
console.log(it.next(21));
