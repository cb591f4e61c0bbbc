// A lazy pipeline, and a tree walked with yield*.
function* naturals() {
  for (let n = 1; ; n++) yield n;
}

function* map(source, transform) {
  for (const value of source) yield transform(value);
}

function* filter(source, accepts) {
  for (const value of source) if (accepts(value)) yield value;
}

function* take(source, count) {
  for (const value of source) {
    yield value;
    if (--count === 0) return;
  }
}

function* leaves(depth) {
  if (depth === 0) {
    yield 1;
  } else {
    yield* leaves(depth - 1);
    yield* leaves(depth - 1);
  }
}

function work() {
  const squares = map(naturals(), (n) => n * n);
  const odd = filter(squares, (n) => n % 2 === 1);
  let total = 0;
  for (const value of take(odd, 200)) total += value;
  return total + [...leaves(6)].length;
}
