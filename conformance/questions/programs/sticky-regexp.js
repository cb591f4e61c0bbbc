const re = /a/g;
console.log(re.test('a'), re.test('a'));
