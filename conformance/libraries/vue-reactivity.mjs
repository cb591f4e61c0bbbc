import { computed, effect, reactive, ref, toRaw, watch } from '@vue/reactivity';

class Cart {
  items = new Map();
  #owner = 'ann';
  get total() {
    return [...this.items.values()].reduce((sum, price) => sum + price, 0);
  }
  get owner() {
    return this.#owner;
  }
}

const cart = reactive(new Cart());
const rate = ref(1);
const due = computed(() => cart.total * rate.value);
effect(() => console.log('due', due.value));
watch(rate, (now, before) => console.log('rate', before, now));
for (const [index, name] of ['fig', 'pear', 'plum', 'lime'].entries()) cart.items.set(name, index + 1);
for (const each of [2, 2, 3]) rate.value = each;
cart.items.delete('fig');
try {
  console.log(cart.owner);
} catch (error) {
  console.log(error.name, toRaw(cart).owner);
}
