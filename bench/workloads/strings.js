// Building, slicing and searching strings, and regular expressions.
const LEVELS = ['info', 'warn', 'error'];

function hash(text) {
  let value = 0;
  for (let i = 0; i < text.length; i++) value = (value * 31 + text.charCodeAt(i)) | 0;
  return value;
}

function work() {
  let log = '';
  for (let i = 0; i < 40; i++) {
    log += `2024-03-${String(1 + (i % 28)).padStart(2, '0')} [${LEVELS[i % 3]}] user${i}@example.org took ${i * 13}ms\n`;
  }
  let slow = 0;
  const users = [];
  for (const line of log.trim().split('\n')) {
    const { level, time } = /\[(?<level>\w+)\].* (?<time>\d+)ms$/.exec(line).groups;
    if (level !== 'info' && Number(time) > 100) slow++;
    users.push(line.slice(line.indexOf(']') + 2, line.indexOf('@')).toUpperCase());
  }
  const dated = log.replace(/(\d{4})-(\d\d)-(\d\d)/g, (_, year, month, day) => `${day}/${month}/${year}`);
  const addresses = log.match(/[a-z0-9]+@[a-z.]+/g);
  return [slow, hash(users.join('')), hash(dated.slice(0, 300)), addresses.length].join();
}
