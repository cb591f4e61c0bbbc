let n = 0;
const a = { valueOf: () => ++n };
if (a == 1 && a == 2) console.log("both");
