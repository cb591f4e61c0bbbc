(function () { var a = b = 3; })();
console.log(typeof a, typeof b);
