function Cart() {}
Cart.prototype.items = [];
new Cart().items.push(1);
console.log(new Cart().items);
