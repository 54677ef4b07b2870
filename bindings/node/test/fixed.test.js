'use strict';

const assert = require('node:assert/strict');
const test = require('node:test');
const { EXACT, Fixed, Int, Rounding, significant } = require('apnum');
const { MODES, integers, pairs, quotient } = require('./support');

const ten = (exponent) => 10n ** BigInt(exponent);
const parts = (x) => [x.coefficient, x.scale];

test('arithmetic is that of fractions, rounded once, whether BigInt or the library does it', () => {
  const scales = [0, 1, 2, 3, 20, 1000, 1001, 2500];
  const values = integers(1500, [0, 2, 4, 7, 64, 300, 301, 600, 601, 6000]).map((digits, i) => [digits, scales[(i * i + (i >> 3)) % 8]]);
  for (const [i, [[a, s], [b, t]]] of pairs(values).entries()) {
    const x = Fixed.fromCoefficient(a, s), y = Fixed.fromCoefficient(b, t), mode = MODES[i % 8], places = [-2, ...scales][i % 9];
    const rounded = (top, bottom) => (places < 0 ? [quotient(top, bottom * 100n, mode) * 100n, 0] : [quotient(top * ten(places), bottom, mode), places]);
    const most = Math.max(s, t), left = a * ten(most - s), right = b * ten(most - t);
    assert.deepEqual([x.add(y), x.sub(y), x.mul(y, EXACT), new Fixed(`${x}`)].map(parts), [[left + right, most], [left - right, most], [a * b, s + t], [a, s]]);
    assert.deepEqual([x.round(places, mode), x.mul(y, places, mode)].map(parts), [rounded(a, ten(s)), rounded(a * b, ten(s + t))]);
    assert.deepEqual([x.compare(y), x.toInt(mode).toBigInt(), `${x}`], [(left > right) - (left < right), quotient(a, ten(s), mode), x.format({})]);
    assert.deepEqual([x.hash(), x.trim().equals(x)], [x.round(s + 7).hash(), true]);
    if (b !== 0n) assert.deepEqual([x.div(y, places, mode), x.rem(y)].map(parts), [rounded(left, right), [left % right, most]]);
  }
});

test('each function is the one that it is named for', () => {
  const x = new Fixed('0.375'), digits = significant(12);
  const cases = 'sqrt exp log2 log10 sin cos tan asin acos atan sinh cosh tanh expm1 log1p asinh atanh'.split(' ').map((name) => [x[name](digits), Math[name](0.375)]);
  cases.push(
    [x.ln(digits), Math.log(0.375)], [x.reciprocal(digits), 1 / 0.375], [x.root(3, digits), Math.cbrt(0.375)],
    [x.pow('1.75', digits), 0.375 ** 1.75], [x.atan2(-2, digits), Math.atan2(0.375, -2)], [Fixed.atanReciprocal(5, digits), Math.atan(0.2)],
    [Fixed.pi(digits), Math.PI], [Fixed.e(digits), Math.E], [Fixed.ln2(digits), Math.LN2], [Fixed.phi(digits), (1 + Math.sqrt(5)) / 2],
    [x.add(1).acosh(digits), Math.acosh(1.375)], [x.hypot(2, digits), Math.hypot(0.375, 2)], [x.fma(3, '0.1', digits), 1.225],
    [x.addRounded('1e-99', digits), 0.375], [x.subRounded(1, digits), -0.625], [Fixed.eulerGamma(digits), 0.577215664902], [Fixed.catalan(digits), 0.915965594177],
    [x.gamma(digits), 2.37043618442], [x.lgamma(digits), 0.863073982271], [x.erf(digits), 0.404116909435], [x.erfc(digits), 0.595883090565], [x.zeta(digits), -1.07008792594],
  );
  assert.deepEqual([`${x.roundToMultiple('0.05')}`, x.exponent(), x.shift10(-9).format({ general: true })], ['0.40', -1, '3.75e-10']);
  for (const [found, expected] of cases) assert.equal(`${found}`, expected.toPrecision(12));
  assert.equal(`${Fixed.pi(2, Rounding.UP)} ${x.sqrt(3, Rounding.CEILING)}`, '3.15 0.613');
});

test('text and numbers', () => {
  const x = Fixed.parse('(1.234,50)', { grouped: true, decimalComma: true, accounting: true });
  assert.deepEqual([x.format({ grouped: true, trim: true }), x.toNumber(), x.sign], ['-1,234.5', -1234.5, -1]);
  assert.deepEqual([x.neg(), x.abs(), x.shift10(3), x.shift10(-1), Fixed.fromCoefficient(5, -2)].map(String), ['1234.50', '1234.50', '-1234500', '-123.450', '500']);
  assert.deepEqual([new Fixed(0.1), new Fixed(1e21), new Fixed()].map(String), ['0.1', `${ten(21)}`, '0']);
  assert.equal(`${Fixed.fromExactNumber(0.1)}`, (0.1).toFixed(55));
});

test('the habits of decimal.js', () => {
  const x = new Fixed('2.675');
  assert.deepEqual([x.toFixed(2), x.toFixed(2, Rounding.DOWN), x.toFixed(0), x.toFixed(5), x.toFixed(), `${x.mul('1.10')}`], ['2.68', '2.67', '3', '2.67500', '2.675', '2.94250']);
  assert.ok(x.lt(Infinity) && x.gt(-Infinity));
  assert.throws(() => x.toFixed(-1), RangeError);
  for (const two of [new Fixed('2.00'), new Int(2)]) {
    for (const other of [1, 2, 3]) {
      assert.deepEqual(['eq', 'lt', 'lte', 'gt', 'gte'].map((name) => two[name](other)), [other === 2, other > 2, other >= 2, other < 2, other <= 2]);
    }
  }
});
