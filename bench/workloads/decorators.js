// Defining and using a class with a decorator of each kind.
let calls = 0;

function counted(method, { name }) {
  return function (...args) {
    calls += name.length;
    return method.call(this, ...args);
  };
}

function bound(method, context) {
  context.addInitializer(function () {
    this[context.name] = this[context.name].bind(this);
  });
}

function doubled() {
  return (initial) => initial * 2;
}

function clamped(limit) {
  return ({ get, set }) => ({
    get() {
      return get.call(this);
    },
    set(value) {
      set.call(this, Math.min(value, limit));
    },
    init: (value) => Math.min(value, limit),
  });
}

function tagged(target, { kind }) {
  target.tag = kind;
}

function work() {
  calls = 0;
  let total = 0;
  for (let i = 0; i < 25; i++) {
    @tagged
    class Gauge {
      @doubled step = i;
      @clamped(40) accessor level = 50;

      @counted raise(times) {
        this.level += this.step * times;
        return this.level;
      }

      @bound read() {
        return this.level;
      }
    }
    for (let j = 0; j < 4; j++) {
      const gauge = new Gauge();
      const { read } = gauge;
      total += gauge.raise(-j) + read() + Gauge.tag.length;
    }
  }
  return `${total} ${calls}`;
}
