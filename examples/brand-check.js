class Account { #balance = 10; static balanceOf(account) { return account.#balance; } }
const watched = new Proxy(new Account(), {});
Account.balanceOf(watched);
