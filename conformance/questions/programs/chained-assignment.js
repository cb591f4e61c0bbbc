let a = { n: 1 };
const b = a;
a.x = a = { n: 2 };
console.log(a.x, b.x);
