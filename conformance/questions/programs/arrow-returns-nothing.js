const make = () => { size: 1 };
console.log(make());
