const { size = 1 } = { size: null };
size
