const fns = [];
for (let i = 0; i < 2; i++) fns.push(() => i);
console.log(fns[0](), fns[1]());
