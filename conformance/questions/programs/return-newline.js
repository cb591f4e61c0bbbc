function make() {
  return
  { ok: true };
}
console.log(make());
