var name = "outer";
function greet() {
  console.log(name);
  var name = "inner";
}
greet();
