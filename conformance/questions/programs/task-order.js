setTimeout(() => console.log("timer"));
Promise.resolve().then(() => console.log("promise"));
new Promise((resolve) => { resolve(1); resolve(2); });
console.log("sync");
