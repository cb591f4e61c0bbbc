// Arithmetic in loops over arrays: a sieve, a matrix product and an edit distance.
function countPrimes(limit) {
  const composite = new Array(limit + 1).fill(false);
  let count = 0;
  for (let n = 2; n <= limit; n++) {
    if (composite[n]) continue;
    count++;
    for (let multiple = n * n; multiple <= limit; multiple += n) composite[multiple] = true;
  }
  return count;
}

function square(matrix) {
  const size = matrix.length;
  const product = [];
  for (let i = 0; i < size; i++) {
    product[i] = [];
    for (let j = 0; j < size; j++) {
      let cell = 0;
      for (let k = 0; k < size; k++) cell += matrix[i][k] * matrix[k][j];
      product[i][j] = cell;
    }
  }
  return product;
}

function editDistance(a, b) {
  var previous = [];
  for (var j = 0; j <= b.length; j++) previous.push(j);
  for (var i = 1; i <= a.length; i++) {
    var row = [i];
    for (j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    previous = row;
  }
  return previous[b.length];
}

function work() {
  const matrix = Array.from({ length: 8 }, (_, i) => Array.from({ length: 8 }, (_, j) => (i * j + 1) / 4));
  return [countPrimes(600), square(matrix)[7][5], editDistance('specification text', 'speculative execution')].join();
}
