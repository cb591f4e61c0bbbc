// Literals, prototypes, destructuring, spread, for-in, and objects as dictionaries.
function Vector(x, y) {
  this.x = x;
  this.y = y;
}

Vector.prototype.plus = function (other) {
  return new Vector(this.x + other.x, this.y + other.y);
};

function insert(tree, key) {
  if (tree === null) return { key, left: null, right: null };
  if (key < tree.key) tree.left = insert(tree.left, key);
  else tree.right = insert(tree.right, key);
  return tree;
}

function height(tree) {
  return tree ? 1 + Math.max(height(tree.left), height(tree.right)) : 0;
}

function reduce(state, { type, payload: [amount, tag = 'none'] }) {
  switch (type) {
    case 'add':
      return { ...state, total: state.total + amount, tag };
    case 'remember':
      return { ...state, history: [...state.history.slice(-3), amount] };
    default:
      return state;
  }
}

function work() {
  let position = new Vector(0, 0);
  let tree = null;
  let state = { total: 0, history: [], tag: '' };
  const counts = {};
  for (let i = 0; i < 120; i++) {
    position = position.plus(new Vector(i, 1));
    tree = insert(tree, (i * 37) % 101);
    state = reduce(state, { type: i % 2 ? 'add' : 'remember', payload: [i] });
    const key = 'k' + (i % 23);
    counts[key] = (counts[key] ?? 0) + 1;
    if (i % 10 === 0) delete counts[key];
  }
  let remaining = 0;
  for (const key in counts) remaining += counts[key];
  return [position.x, height(tree), state.total, state.history, remaining, state.missing?.value].join();
}
