'use strict';

const assert = require('node:assert/strict');
const test = require('node:test');
const { Int, Random } = require('apnum');
const { MODES, abs, integers, pairs, quotient } = require('./support');

// On both sides of each length at which the library takes over, and at which the addon needs the heap.
const values = integers(400, [0, 1, 3, 64, 200, 300, 301, 420, 600, 601, 800, 801, 16_384, 16_385, 40_000]);
const plain = (results) => results.map((x) => x.toBigInt());

test('arithmetic follows BigInt', () => {
  for (const [i, [a, b]] of pairs(values).entries()) {
    const x = new Int(a), mode = MODES[i % 8];
    assert.equal(x.compare(b), (a > b) - (a < b));
    assert.deepEqual(
      plain([x.add(b), x.sub(b), x.mul(b), x.and(b), x.or(b), x.xor(b), x.not(), x.neg(), x.abs(), x.shl(i), x.shr(i), x.pow(i % 40)]),
      [a + b, a - b, a * b, a & b, a | b, a ^ b, ~a, -a, abs(a), a << BigInt(i), a >> BigInt(i), a ** BigInt(i % 40)],
    );
    if (b === 0n) continue;
    const q = quotient(a, b, mode);
    assert.deepEqual(
      plain([x.div(b), x.rem(b), x.mod(b), x.div(b, mode), ...x.divRem(b, mode)]),
      [a / b, a % b, ((a % b) + abs(b)) % abs(b), q, q, a - q * b],
    );
    const [g, s, t] = plain(x.gcdExt(b));
    assert.deepEqual([a % g, b % g, s * a + t * b, ...plain([x.gcd(b), x.lcm(b)])], [0n, 0n, g, g, abs(a * b) / g]);
  }
});

test('text, bytes and bits follow BigInt', () => {
  for (const [i, a] of values.entries()) {
    const x = new Int(`${a}`), base = 2 + (i % 35), binary = abs(a).toString(2), n = BigInt(i);
    assert.deepEqual([`${x}`, x.toString(base), Int.parse(a.toString(base), { base }).toBigInt()], [`${a}`, a.toString(base), a]);
    assert.deepEqual(
      [x.digits(), x.bitLength(), x.countOnes(), x.trailingZeros(), x.sign],
      [`${abs(a)}`.length, a ? binary.length : 0, binary.split('1').length - 1, a ? binary.length - 1 - binary.lastIndexOf('1') : 0, (a > 0) - (a < 0)],
    );
    assert.deepEqual([x.testBit(i), x.bits(i)], [((a >> n) & 1n) === 1n, (abs(a) >> n) % 2n ** 64n]);
    assert.deepEqual(plain([x.setBit(i), x.setBit(i, false)]), [a | (1n << n), a & ~(1n << n)]);
    const layout = { signed: true, bigEndian: i % 2 === 0 };
    assert.equal(Int.fromBytes(x.toBytes(layout), layout).toBigInt(), a);
    const [square, cube] = plain([x.abs().sqrt(), x.root(3).abs()]);
    assert.ok(square ** 2n <= abs(a) && abs(a) < (square + 1n) ** 2n && cube ** 3n <= abs(a) && abs(a) < (cube + 1n) ** 3n);
  }
  assert.deepEqual([...new Int(-129).toBytes({ signed: true, length: 3 }), ...new Int(258).toBytes({ bigEndian: true })], [127, 255, 255, 1, 2]);
  assert.equal(Int.parse('(1,234)', { grouped: true, accounting: true }).format({ base: 16, upper: true }), '-4D2');
});

test('number theory', () => {
  const prime = 2n ** 127n - 1n, x = new Int(123456789);
  assert.deepEqual(plain([x.modPow(prime - 1n, prime), x.modInverse(prime).mul(x).mod(prime), new Int(113).nextPrime()]), [1n, 1n, 127n]);
  assert.deepEqual([new Int(prime).isProbablePrime(), x.isProbablePrime(), new Int(3).jacobi(7)], [true, false, -1]);
  assert.deepEqual(plain([Int.factorial(20), Int.fibonacci(12n), Int.binomial(52, 5)]), [2432902008176640000n, 144n, 2598960n]);
  const eight = new Int(8), [rest, count] = new Int(360).removeFactor(2);
  assert.deepEqual(plain([Int.lucas(10), Int.primorial(10), Int.multifactorial(9, 2), eight.previousPrime(), eight.pow(eight), rest]), [123n, 210n, 945n, 7n, 2n ** 24n, 45n]);
  assert.deepEqual([eight.isSquare(), eight.isPerfectPower(), count], [false, true, 3]);
});

test('streams without a seed differ', () => {
  assert.notEqual(`${new Random().digits(30)}`, `${new Random().digits(30)}`);
});

test('a seed fixes a random stream', () => {
  const [first, second] = [new Random(5), new Random(5n)], drawn = [first.digits(40), first.digits(40)];
  assert.deepEqual([second.digits(40), second.digits(40)], drawn);
  assert.deepEqual([drawn[0].digits(), drawn[0].equals(drawn[1])], [40, false]);
  assert.deepEqual([...new Set(Array.from({ length: 99 }, () => `${first.below(3)}`))].sort(), ['0', '1', '2']);
});
