['1', '7', '11'].map(parseInt)
