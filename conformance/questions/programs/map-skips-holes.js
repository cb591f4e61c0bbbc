new Array(2).map(() => 1)
