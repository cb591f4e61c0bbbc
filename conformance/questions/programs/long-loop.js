let sum = 0;
for (let i = 0; i < 1000; i++) {
  if (i === 500) sum = 0;
  sum += i;
}
console.log(sum);
