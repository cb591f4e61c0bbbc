function who() { return this.id; }
who.bind({ id: 1 }).bind({ id: 2 }).call({ id: 3 })
