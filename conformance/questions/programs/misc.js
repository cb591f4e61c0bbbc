function f(a, b = a + 1) { arguments[0] = 9; return [a, b]; }
function g(a) { arguments[0] = 9; return a; }
f(1); g(1);
Object.keys({ b: 1, 2: 1, 1: 1 }); "abc".x = 1; null ?? 0 ?? 2; undefined?.x; let i = 0; i = i++;
const arr = [1, 2, 3]; arr.length = 1; arr.push(5); Math.max(); [NaN].indexOf(NaN); `${[1,[2]]}`; new Array(3).map(x => 1); -"x"; 1/0|0
