const user = { nick: "ann", hi() { return this.nick; }, arrow: () => this.nick };
const { hi } = user;
console.log(user.hi(), hi(), user.arrow());
