// Classes that are made over and over, as mixins make them.
const Counted = (Base, key) =>
  class extends Base {
    static instances = 0;
    static #registry = [];
    #id = 1;
    [key] = 2;

    static {
      this.#registry.push(key);
    }

    get id() {
      return this.#id;
    }

    set id(value) {
      this.#id = this.#checked(value);
    }

    #checked(value) {
      return value | 0;
    }

    describe() {
      return super.describe() + this.id;
    }

    *[Symbol.iterator]() {
      yield this.#id;
    }

    static create() {
      this.instances++;
      return new this();
    }
  };

function work() {
  let total = 0;
  for (let i = 0; i < 80; i++) {
    class Entity {
      size = i;

      describe() {
        return this.size;
      }
    }
    const entity = Counted(Counted(Entity, 'first'), 'second').create();
    entity.id = i;
    total += entity.describe() + entity.second;
  }
  return total;
}
