// Arrays, Map and Set, sorting, and a JSON round trip.
function work() {
  let seed = 7;
  const random = () => (seed = (seed * 16807) % 2147483647);
  const orders = [];
  for (let id = 0; id < 150; id++) {
    orders.push({ id, customer: `c${random() % 25}`, amount: random() % 500, tags: [id % 3, id % 7] });
  }
  const totals = new Map();
  const tags = new Set();
  for (const order of orders) {
    totals.set(order.customer, (totals.get(order.customer) ?? 0) + order.amount);
    order.tags.forEach((tag) => tags.add(tag));
  }
  const ranking = [...totals].sort(([, a], [, b]) => b - a).map(([customer]) => customer);
  const large = orders.filter((order) => order.amount > 100).sort((a, b) => a.amount - b.amount || a.id - b.id);
  const copy = JSON.parse(JSON.stringify(large));
  const sum = copy.reduce((total, order) => total + order.amount, 0);
  return [ranking.slice(0, 3), tags.size, copy[0].id, sum, Object.entries(copy[1]).length].join();
}
