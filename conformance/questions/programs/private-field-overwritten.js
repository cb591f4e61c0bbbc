class Counter {
  #count = 1;
  reset() { this.#count = 0; }
}
new Counter().reset();
