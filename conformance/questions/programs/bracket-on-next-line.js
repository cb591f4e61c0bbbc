const list = [1, 2]
const first = list
[0, 1].forEach(console.log)
