// A field is defined on the instance. It is not assigned, so the inherited setter never runs.
class Base {
  set size(value) {
    console.log('the setter got', value);
  }
}
class Derived extends Base {
  size = 1;
}
console.log(new Derived());
