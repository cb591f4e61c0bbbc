function* count() { try { yield 1; yield 2; } finally { console.log("closed"); } }
for (const n of count()) break;
