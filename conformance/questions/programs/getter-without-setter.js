const box = { get size() { return 1; } };
box.size = 2;
console.log(box.size);
