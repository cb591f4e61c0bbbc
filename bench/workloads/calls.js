// Recursion, closures, callbacks, default and rest parameters.
function fib(n) {
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}

function makeCounter(step = 1) {
  let count = 0;
  return () => (count += step);
}

function sum(...numbers) {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) total += numbers[i];
  return total;
}

function largest() {
  var best = -Infinity;
  for (var i = 0; i < arguments.length; i++) if (arguments[i] > best) best = arguments[i];
  return best;
}

const compose = (f, g) => (x) => g(f(x));

function work() {
  let total = fib(14);
  for (let i = 0; i < 150; i++) {
    const next = makeCounter(i % 3 || undefined);
    next();
    total += compose(next, (x) => x * 2)(i) + sum(i, 1, 2) + largest.call(null, i, 70, 3) + sum.apply(null, [i, i]);
  }
  return total;
}
