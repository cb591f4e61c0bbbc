import _ from 'lodash-es';

const people = _.times(40, (index) => ({
  name: _.startCase(`person ${_.repeat('ab', index % 3)}Déjà${index}`),
  age: (index * 37) % 61,
  tags: _.range(index % 4),
}));
console.log(_(people).filter('tags.length').orderBy(['age', 'name'], ['desc']).take(5).value());
console.log(_.mapValues(_.groupBy(people, 'tags.length'), (group) => _.round(_.meanBy(group, 'age'), 2)));
console.log(_.map(_.take(people, 3), ({ name }) => [_.kebabCase(name), _.camelCase(name), _.words(name)]));
console.log(_.template('<% _.each(list, (p) => { %><%- p %>;<% }) %>')({ list: ['<a>', 'b & c'] }));
console.log(_.truncate('😀 one, two, three, four', { length: 16, separator: /,? +/ }), _.toArray('a👍🏽b'));

class Point {
  x = 1;
}
const varied = { date: new Date(0), pattern: /a/gi, map: new Map([[1, new Set([2])]]), point: new Point() };
Object.assign(varied, { bytes: Uint8Array.of(1, 2), view: new DataView(new ArrayBuffer(2)), self: varied });
const copy = _.cloneDeep(varied);
console.log(copy, copy.self === copy, _.isEqual(copy, varied));
copy.bytes[0]++;
console.log(_.isEqual(copy, varied));

console.log(_.merge({ a: [{ b: 2 }] }, { a: [{ c: 3 }, 4] }), _.set({}, 'a[1].b["c.d"]', 5));
console.log(_.xorBy([2.1, 1.2], [2.3, 3.4], Math.floor), _.zip([1, 2], ['a']), _.flattenDeep([1, [2, [3, [4]]]]));
console.log(_.curry((a, b, c) => [a, b, c])(1)(_.curry.placeholder, 3)(2), _.flow(_.add, _.memoize(String))(1, 2));
console.log(
  [Math.max, () => {}, new WeakMap(), new TypeError(), Symbol()].map(_.over(_.isNative, _.isWeakMap, _.isError)),
);

const debounced = _.debounce((value) => console.log('debounced', value), 5);
[1, 2, 3].forEach(debounced);
