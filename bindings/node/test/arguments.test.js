// What is refused.
'use strict';

const assert = require('node:assert/strict');
const test = require('node:test');
const apnum = require('apnum');

const { EXACT, Fixed, Int, Random, Rounding, significant } = apnum;
const n = new Int(20), x = new Fixed('1.50'), { DOWN } = Rounding;

const each = (names, args) => Object.fromEntries(names.split(/\s+/).map((name) => [name, args]));

// Every function of the package, with all the arguments that it takes.
const CALLS = [
  [apnum, apnum, { ...each('cpuPath maxDigits releaseCaches threads version', []), ...each('setThreads significant', [1]), setMaxDigits: [1e9] }],
  [Int, Int, {
    ...each('factorial fibonacci lucas primorial', [5]), ...each('multifactorial binomial', [5, 2]),
    parse: ['12', {}], fromBytes: [new Uint8Array(1), {}],
  }],
  [Int.prototype, n, {
    ...each(`neg abs sqrt isProbablePrime nextPrime previousPrime isSquare isPerfectPower not bitLength countOnes trailingZeros
      digits hash toBigInt toNumber valueOf`, []),
    ...each(`add sub mul rem mod pow root gcd lcm gcdExt modInverse jacobi removeFactor and or xor shl shr testBit bits compare
      equals eq lt lte gt gte toString`, [3]),
    ...each('div divRem', [3, DOWN]), ...each('toBytes format', [{}]), modPow: [3, 7], setBit: [3, true], toLocaleString: ['en', {}],
  }],
  [Fixed, Fixed, {
    ...each('pi e phi ln2 eulerGamma catalan', [2, DOWN]), parse: ['1.2', {}], fromCoefficient: [5, 2], fromExactNumber: [0.5], atanReciprocal: [5, 2, DOWN],
  }],
  [Fixed.prototype, new Fixed('0.5'), {
    ...each('neg abs trim exponent hash toNumber', []), ...each('shift10 add sub rem compare equals eq lt lte gt gte toString', [10]),
    ...each('round reciprocal sqrt exp ln log2 log10 sin cos tan asin acos atan sinh cosh tanh', [2, DOWN]),
    ...each('expm1 log1p asinh atanh gamma lgamma erf erfc zeta roundToMultiple toFixed', [2, DOWN]), fma: [3, 4, 2, DOWN],
    ...each('addRounded subRounded mul div pow root hypot atan2', [3, 2, DOWN]), toInt: [DOWN], format: [{}], toLocaleString: ['en', {}],
  }],
  [Fixed.prototype, new Fixed(2), { acosh: [2, DOWN] }],
  [Random.prototype, new Random(1), each('digits below', [5])],
];

function forEachCall(check) {
  for (const [, receiver, calls] of CALLS) {
    for (const [name, args] of Object.entries(calls)) check((...given) => receiver[name](...given), args, name);
  }
}

test('the list of calls is complete, and each is right as it stands', () => {
  // JSON.stringify passes a key to toJSON, and a Fixed's valueOf always throws.
  const apart = ['constructor', 'Int', 'Fixed', 'Random', 'toJSON', 'valueOf'];
  for (const [owner] of CALLS) {
    const calls = Object.assign({}, ...CALLS.filter((row) => row[0] === owner).map((row) => row[2]));
    const isFunction = (name) => typeof (owner === apnum ? owner[name] : Object.getOwnPropertyDescriptor(owner, name).value) === 'function';
    assert.deepEqual(Object.getOwnPropertyNames(owner).filter((name) => isFunction(name) && !apart.includes(name) && !Object.hasOwn(calls, name)), []);
  }
  forEachCall((call, args) => call(...args));
});

test('a surplus argument is refused', () => {
  for (const surplus of [4, DOWN]) {
    forEachCall((call, args, name) => assert.throws(() => call(...args, surplus), TypeError, name));
    for (const Class of [Int, Fixed, Random]) assert.throws(() => new Class(1, surplus), TypeError);
  }
});

test('a mode is no number, and a number is no mode', () => {
  assert.throws(() => new Fixed('19.99').mul('1.2', Rounding.DOWN), TypeError);
  assert.throws(() => new Fixed('1.009').round(2, 1), TypeError);
  const isRefusal = (error) => error instanceof TypeError || error instanceof SyntaxError || /base 10/.test(error.message);
  forEachCall((call, args, name) => {
    for (const [i, right] of args.entries()) {
      if (typeof right !== 'number' && right !== DOWN) continue;
      for (const wrong of right === DOWN ? [0, 1, 6n, EXACT] : Object.values(Rounding)) {
        assert.throws(() => call(...args.slice(0, i), wrong, ...args.slice(i + 1)), isRefusal, `${name}, ${wrong} at ${i}`);
      }
    }
  });
});

test('a scale that counts no places is no number', () => {
  for (const scale of [EXACT, significant(5)]) {
    for (const call of [
      () => x.mul(scale, 2), () => x.div(scale, 2), () => x.add(scale), () => n.add(scale), () => new Fixed(scale), () => n.root(scale),
      () => n.shr(scale), () => x.root(scale, 2), () => Fixed.atanReciprocal(scale, 2), () => new Random(scale),
    ]) assert.throws(call, { name: /TypeError|SyntaxError/ }, `${call}`);
  }
});

test('options are read whole, and only in their place', () => {
  assert.equal(x.format(Object.create({ trim: true })), '1.5');
  for (const call of [
    () => Int.parse('10', new Int(16)), () => x.format(new Map([['trim', true]])), () => x.format(significant(2)), () => x.format({ base: 16 }),
    ...[n, x].flatMap((value) => [() => value.toLocaleString(2), () => value.toLocaleString({ style: 'percent' }), () => value.toLocaleString('en', 2)]),
  ]) assert.throws(call, TypeError, `${call}`);
});

test('wrong types are refused', () => {
  for (const call of [
    ...[undefined, null, true, [1], {}, { toString: () => '2' }, Symbol()].flatMap((bad) => [() => new Int(bad), () => n.mul(bad), () => new Fixed(bad), () => x.add(bad), () => x.round(bad), () => x.sqrt(2, bad)]),
    () => n.add(), () => n.add(x), () => x.mul(2, undefined), () => x.toFixed(undefined), () => x.div(3, '2'), () => x.div(3, 2, Rounding.HALFUP), () => n.div(3, 'up'), () => n.shl('1'),
    () => new Int('101', 2), () => n.pow(2, 5), () => n.sqrt(9), () => new Fixed(1999, 2), () => x.add(1, 2), () => x.sub(1, 2),
    () => n.setBit(1, 0), () => x.format({ gruoped: true }), () => x.format({ trim: 1 }), () => x.format(8), () => Int.parse(5),
  ]) assert.throws(call, TypeError, `${call}`);
});

test('wrong ranges are refused', () => {
  for (const call of [
    () => new Int(1.5), () => new Fixed(NaN), () => x.round(1.5), () => x.round(2n ** 64n + 2n), () => x.round(1e12), () => x.round(2n ** 63n - 1n),
    () => x.toString(2), () => n.toString(37), () => n.toString(2 ** 32 + 10), () => n.pow(-1), () => n.shr(-1), () => Int.factorial(-1), () => significant(0), () => new Random(-1),
    () => n.rem(0), () => x.div(0, 2), () => x.div(7, EXACT), () => x.round(0, Rounding.UNNECESSARY), () => x.neg().ln(3), () => n.modInverse(6),
    () => n.pow(400).toNumber(), () => n.neg().toBytes(), () => n.shl(8).toBytes({ length: 1 }), () => n.shl(2 ** 40), () => apnum.setThreads(-1),
  ]) assert.throws(call, RangeError, `${call}`);
  assert.throws(() => new Int('12x'), { name: 'SyntaxError', message: 'not a number from byte 2 on', status: 2 });
  assert.throws(() => n.div(0), { name: 'RangeError', message: 'division by zero', status: 1 });
  for (const text of ['', '12\u00003', '0x10', '1.5']) assert.throws(() => new Int(text), SyntaxError);
});
