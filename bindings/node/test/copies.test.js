// Values and streams after they are copied, sent or wrapped.
'use strict';

const assert = require('node:assert/strict');
const { once } = require('node:events');
const test = require('node:test');
const { Worker } = require('node:worker_threads');
const { reactive, readonly } = require('@vue/reactivity');
const { EXACT, Fixed, Int, Random, Rounding, significant } = require('apnum');
const lodash = require('lodash');

const LONG = 7n ** 9000n;

const DISGUISES = {
  'a Proxy': (value) => new Proxy(value, {}),
  "Vue's reactive": (value) => reactive({ value }).value,
  "lodash's cloneDeep": (value) => lodash.cloneDeep({ value }).value,
  "lodash's clone": lodash.clone,
};

for (const [name, disguised] of Object.entries({ ...DISGUISES, "Vue's readonly": readonly })) {
  test(`values work through ${name}`, () => {
    for (const digits of [-1999n, LONG]) {
      const n = disguised(new Int(digits)), x = disguised(Fixed.fromCoefficient(digits, 2));
      assert.deepEqual([n.mul(n).toBigInt(), new Int(1).add(n).toBigInt(), n.sign, n + 1n], [digits ** 2n, digits + 1n, digits < 0 ? -1 : 1, digits + 1n]);
      assert.deepEqual([x.coefficient, x.scale, x.mul(x, EXACT).coefficient, `${new Fixed(n).div(x, 1)}`], [digits, 2, digits ** 2n, '100.0']);
      assert.equal(JSON.stringify([n, x]), `["${digits}","${digits / 100n}.${`${digits}`.slice(-2)}"]`);
      assert.deepEqual([n, x], [new Int(digits), Fixed.fromCoefficient(digits, 2)]);
    }
    assert.equal(`${new Int(2).pow(disguised(new Int(10)))} ${disguised(new Fixed(2)).sqrt(3)}`, '1024 1.414');
  });
}

const draws = (stream) => [`${stream.digits(30)}`, `${stream.below(10n ** 30n)}`];

test('a stream goes on from its place through each of them, and from a structured clone', () => {
  for (const disguised of [...Object.values(DISGUISES), (stream) => new Random(structuredClone(stream))]) {
    const [plain, other] = [new Random(5), new Random(5)];
    assert.deepEqual(draws(other), draws(plain));
    assert.deepEqual(draws(disguised(other)), draws(plain));
  }
  const stream = new Random(5), copy = lodash.cloneDeep({ stream }).stream;
  assert.deepEqual(draws(copy), draws(stream));
});

test("lodash's isEqual goes by value", () => {
  for (const Class of [Int, Fixed, Random]) assert.deepEqual([1, 2].map((other) => lodash.isEqual(new Class(1), new Class(other))), [true, false]);
});

test('a structured clone keeps every digit, and serves as an operand', () => {
  const [n, x] = structuredClone([new Int(-LONG), Fixed.fromCoefficient(LONG, 5000)]);
  assert.deepEqual([new Int(n).toBigInt(), new Fixed(n).coefficient, new Fixed(x).coefficient, new Fixed(x).scale], [-LONG, -LONG, LONG, 5000]);
  assert.equal(`${new Fixed(1).add(structuredClone(new Fixed('0.50')))}`, '1.50');
  assert.throws(() => new Int(x), TypeError);
});

test('values, scales and modes go to a worker and back', async () => {
  const worker = new Worker(`
    const { parentPort, workerData } = require('node:worker_threads');
    const { Fixed } = require(workerData);
    parentPort.once('message', ([dividend, ...rest]) => parentPort.postMessage(new Fixed(dividend).div(...rest)));
  `, { eval: true, workerData: require.resolve('apnum') });
  worker.postMessage([new Fixed('2.0'), new Int(3), significant(25), Rounding.DOWN]);
  const [quotient] = await once(worker, 'message');
  assert.equal(`${new Fixed(quotient)}`, `0.${'6'.repeat(25)}`);
});
