const a = {}, b = { key: 1 }, c = { key: 2 };
a[b] = 123;
a[c] = 456;
console.log(a[b]);
