// Decorators are evaluated top to bottom and applied inside out. One written `@a.b` gets `a` as its `this`.
const units = {
  scale: 100,
  scaled(value, context) {
    return (initial) => initial * this.scale;
  },
};
const bound = (method, context) => {
  context.addInitializer(function () {
    this[context.name] = method.bind(this);
  });
};
const registered = (value, context) => console.log('registered', context.name);

@registered
class Length {
  @units.scaled centimetres = 2;
  @bound show() {
    console.log(this.centimetres, 'cm');
  }
}
const { show } = new Length();
show();
