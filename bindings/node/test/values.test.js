// What the language sees in a value, and in the package.
'use strict';

const loose = require('node:assert');
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const test = require('node:test');
const { inspect } = require('node:util');
const apnum = require('apnum');

const { Fixed, Int, Random } = apnum;
const n = new Int(20), x = new Fixed('1.50');

test('operators give the right answer or throw', () => {
  assert.deepEqual([n > new Int(3), n + n, n * 2n, -n, n == 20, `${n}`, `n = ` + n], [true, 40n, 40n, -20n, true, '20', 'n = 20']);
  assert.equal(new Int(2n ** 64n + 1n) > new Int(2n ** 64n), true);
  for (const operator of [() => n + 1, () => +n, () => x + x, () => x < x, () => x * 2, () => x == 1.5]) assert.throws(operator, TypeError);
});

test('values print, compare and serialise by value', () => {
  assert.deepEqual([JSON.stringify({ n, x }), inspect([n, x])], ['{"n":"20","x":"1.50"}', '[ Int(20), Fixed(1.50) ]']);
  assert.deepEqual([n, x], [new Int('20'), new Fixed('0.75').add('0.75')]);
  assert.deepEqual([new Fixed('20.00').hash() === n.hash(), x.hash() === x.neg().hash()], [true, false]);
});

test('unequal values are not deeply equal, loosely or strictly', () => {
  for (const [Class, one, other] of [[Int, 1, 2], [Fixed, 1, 2], [Fixed, '1.5', '0.15'], [Random, 1, 2]]) {
    for (const isEqual of [loose.deepEqual, assert.deepStrictEqual]) {
      isEqual(new Class(one), new Class(one));
      assert.throws(() => isEqual(new Class(one), new Class(other)), assert.AssertionError);
    }
  }
});

test('no assignment changes a value', () => {
  const values = [new Int(20), new Fixed('1.50')];
  for (const value of values) {
    for (const key of [...Reflect.ownKeys(value), 'value', 'coefficient', 'scale', 'sign']) Reflect.set(value, key, key.toString().includes('scale') ? 7 : 7n);
  }
  assert.deepEqual(values.map((value) => `${value.add(0)} ${value.sign}`), ['20 1', '1.50 1']);
  assert.deepEqual([values[1].coefficient, values[1].scale], [150n, 2]);
  assert.throws(() => { x.scale = 0; }, TypeError);
});

test('JSON that version 0.1.0 wrote opens whole, and is written the same', () => {
  const text = readFileSync(`${__dirname}/written-by-0.1.0.json`, 'utf8'), stored = JSON.parse(text), long = 7n ** 1500n;
  const ints = stored.ints.map((digits) => new Int(digits)), fixeds = stored.fixeds.map((digits) => new Fixed(digits));
  assert.deepEqual(ints.map((value) => value.toBigInt()), [0n, 42n, -1n, 2n ** 64n + 1n, -(3n ** 200n), -long]);
  assert.deepEqual(
    fixeds.map((value) => [value.coefficient, value.scale]),
    [[0n, 0], [0n, 3], [1999n, 2], [-150n, 2], [500n, 0], [-5n, 30], [2n ** 64n + 1n, 10], [-long, 600], [3n, 1100]],
  );
  assert.equal(`${JSON.stringify({ ints, fixeds }, null, 2)}\n`, text);
});

test('import and require give the same things', async () => {
  const { default: whole, ...named } = await import('apnum');
  assert.deepEqual(named, { ...apnum });
  assert.equal(whole.Int, Int);
});

test('settings', () => {
  apnum.setThreads(2);
  apnum.setMaxDigits(100);
  apnum.releaseCaches();
  assert.deepEqual([apnum.threads(), apnum.maxDigits(), apnum.version()], [2, 100, require('apnum/package.json').version]);
  assert.throws(() => Fixed.pi(200), { status: 6 });
  assert.match(apnum.cpuPath(), /^(avx512|avx2|neon|portable)$/);
});
