// Async functions, chains of then, Promise.all and an async generator.
async function lookUp(id) {
  await null;
  return { id, score: id * 2 };
}

async function* pages(count) {
  for (let page = 0; page < count; page++) yield await lookUp(page);
}

async function work() {
  let total = 0;
  for (let id = 0; id < 150; id++) total += (await lookUp(id)).score;
  let chain = Promise.resolve(0);
  for (let i = 0; i < 150; i++) chain = chain.then((value) => value + i);
  const all = await Promise.all(Array.from({ length: 80 }, (_, id) => new Promise((resolve) => resolve(lookUp(id)))));
  for await (const { score } of pages(60)) total += score;
  return [total, await chain, all.length].join();
}
