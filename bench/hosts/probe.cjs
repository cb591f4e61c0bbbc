// Loaded before each measured process. It reports what the process used on descriptor 3.
const { writeSync } = process.getBuiltinModule('node:fs');
const { isMainThread } = process.getBuiltinModule('node:worker_threads');

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

// Every engine here takes its guest's time from the host's Date.now.
if (process.env.BENCH_CLOCK === 'cpu') Date.now = () => Math.floor(cpuMilliseconds());

if (isMainThread) {
  process.on('exit', () => {
    writeSync(3, JSON.stringify({ cpu: cpuMilliseconds(), megabytes: process.resourceUsage().maxRSS / 1024 }));
  });
}
