function Dog() {}
Dog.prototype.legs = 4;
const rex = new Dog();
Dog.prototype = { legs: 3 };
console.log(rex.legs, rex instanceof Dog);
