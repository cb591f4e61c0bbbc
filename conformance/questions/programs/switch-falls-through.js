switch ("1") {
  case 1: console.log("number");
  case "1": console.log("string");
  default: console.log("default");
}
