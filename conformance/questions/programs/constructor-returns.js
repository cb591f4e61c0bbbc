function A() { this.x = 1; return { x: 2 }; }
new A().x
