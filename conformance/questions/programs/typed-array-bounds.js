const bytes = new Uint8Array(1);
bytes[0] = 257;
bytes[5] = 1;
