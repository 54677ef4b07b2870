// What becomes of the process, when workers end and memory runs short.
'use strict';

const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const test = require('node:test');

/** What a function prints in a process of its own. The time limit only turns a hang into a failure. */
function printedBy(program, argument) {
  const source = `(${program})(${JSON.stringify(argument)})`;
  return execFileSync(process.execPath, ['-e', source], { cwd: __dirname, encoding: 'utf8', timeout: 300_000, killSignal: 'SIGKILL' });
}

async function terminateWorkers({ count, work }) {
  const { once } = require('node:events');
  const { setTimeout } = require('node:timers/promises');
  const { Worker } = require('node:worker_threads');
  const source = `
    const { Fixed, Int } = require('apnum');
    new Fixed(2).sqrt(5000);
    require('node:worker_threads').parentPort.postMessage('ready');
    ${work}`;
  for (let i = 0; i < count; ++i) {
    const worker = new Worker(source, { eval: true });
    await once(worker, 'message');
    await setTimeout(200 / count);
    await worker.terminate();
  }
  console.log(`${new (require('apnum').Fixed)(2).sqrt(5)}`);
}

test('the process outlives workers that are ended while they compute', () => {
  assert.equal(printedBy(terminateWorkers, { count: 40, work: 'for (;;) new Fixed(2).sqrt(50)' }), '1.41421\n');
});

test('a worker can be ended within a call that would take days', () => {
  assert.equal(printedBy(terminateWorkers, { count: 1, work: 'new Int(1n << 1_000_000n).nextPrime()' }), '1.41421\n');
});

test('exhausted memory is a RangeError', () => {
  const printed = printedBy(() => {
    const { Fixed, Int } = require('apnum');
    const used = 1024 * /VmData:\s*(\d+)/.exec(require('node:fs').readFileSync('/proc/self/status', 'utf8'))[1];
    require('node:child_process').execFileSync('prlimit', [`--pid=${process.pid}`, `--data=${used + 100e6}`]);
    for (const call of [() => Int.fibonacci(4e9), () => Fixed.fromCoefficient(1, 5e8).toString()]) {
      try {
        call();
      } catch (error) {
        console.log(`${error}`);
      }
    }
    console.log(`${Fixed.pi(5)}`);
  });
  assert.equal(printed, 'RangeError: out of memory\nRangeError: out of memory\n3.14159\n');
});

test('text that is too long for a string is a RangeError', () => {
  assert.throws(() => require('apnum').Fixed.fromCoefficient(1, 6e8).toString(), { name: 'RangeError', status: 6 });
});

test('synchronous loops take at most twice the memory that BigInt does', () => {
  const peak = (source) => Number(execFileSync(process.execPath, ['-p', `${source}; process.resourceUsage().maxRSS`], { cwd: __dirname }));
  const native = peak('let f = 1n; for (let i = 1n; i <= 30000n; ++i) f *= i');
  assert.ok(peak("let f = new (require('apnum').Int)(1); for (let i = 1; i <= 30000; ++i) f = f.mul(i)") < 2 * native);
  assert.ok(peak("const x = new (require('apnum').Int)(7n ** 60000n); for (let i = 0; i < 3000; ++i) x.mul(x)") < 2 * native);
});
