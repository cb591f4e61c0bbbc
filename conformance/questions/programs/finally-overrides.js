function f() {
  try { throw new Error("lost"); } finally { return 2; }
}
console.log(f());
