// Instances with private fields, methods and accessors, and inheritance.
class Account {
  static #opened = 0;
  #balance = 0;
  #entries = [];
  owner;

  constructor(owner) {
    this.owner = owner;
    Account.#opened++;
  }

  get #isEmpty() {
    return this.#balance === 0;
  }

  get balance() {
    return this.#isEmpty ? 0 : this.#balance;
  }

  #record(amount) {
    this.#entries.push(amount);
    this.#balance += amount;
  }

  deposit(amount) {
    this.#record(amount);
    return this;
  }

  static isAccount(value) {
    return #balance in value && Account.#opened > 0;
  }
}

class Savings extends Account {
  #rate;

  constructor(owner, rate) {
    super(owner);
    this.#rate = rate;
  }

  deposit(amount) {
    return super.deposit(amount + amount * this.#rate);
  }
}

function work() {
  let total = 0;
  for (let i = 0; i < 150; i++) {
    const account = i % 2 ? new Account('a') : new Savings('s', 0.5);
    account.deposit(i).deposit(2).deposit(4);
    if (Account.isAccount(account) && account instanceof Account) total += account.balance;
  }
  return total;
}
