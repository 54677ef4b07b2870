'use strict';

const assert = require('node:assert/strict');
const test = require('node:test');
const { Fixed, Int } = require('apnum');
const { integers } = require('./support');

const LOCALES = ['en-US', 'de-DE', 'de-AT', 'de-CH', 'fr', 'es', 'en-IN', 'bn', 'ar-EG', 'fa', 'ru', 'lv', 'tr', 'zh-u-nu-hanidec', 'ff-Adlm'];
const MODES = ['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'];
const STYLES = [
  {}, { style: 'percent' }, { style: 'unit', unit: 'liter', unitDisplay: 'long' }, { useGrouping: false }, { minimumIntegerDigits: 10 },
  { signDisplay: 'exceptZero' }, { style: 'currency', currency: 'EUR', currencyDisplay: 'name' },
  { style: 'currency', currency: 'JPY', currencySign: 'accounting' },
];
const DIGITS = [
  { maximumFractionDigits: 0 }, { minimumFractionDigits: 1, maximumFractionDigits: 8 }, { maximumSignificantDigits: 4 },
  { minimumFractionDigits: 2, maximumFractionDigits: 2, roundingIncrement: 25 }, { notation: 'compact' }, { notation: 'scientific' },
  { minimumFractionDigits: 2, maximumFractionDigits: 2, trailingZeroDisplay: 'stripIfInteger' },
  ...MODES.map((roundingMode) => ({ maximumFractionDigits: 2, roundingMode })),
];

// A double holds each of them to its last digit.
const SHORT = [
  ...['0', '1', '-1', '21', '0.001', '-0.001', '0.125', '-0.125', '0.135', '999999.999', '1000000', '0.00000011', '1.00000001'].map((text) => new Fixed(text)),
  ...integers(24, [4, 20, 36, 44]).map((digits, i) => Fixed.fromCoefficient(digits, i % 10).trim()),
];

test('a short value is written as its double is', () => {
  let turn = 0;
  for (const x of SHORT) {
    for (const digits of DIGITS) {
      for (const style of STYLES) {
        const locale = LOCALES[turn++ % LOCALES.length], options = { ...style, ...digits };
        assert.equal(x.toLocaleString(locale, options), Number(`${x}`).toLocaleString(locale, options), `${x} ${locale} ${JSON.stringify(options)}`);
      }
    }
    for (const locale of LOCALES) assert.equal(x.toLocaleString(locale), Number(`${x}`).toLocaleString(locale, { maximumFractionDigits: 20 }));
  }
});

test('every place is kept, unless the options round', () => {
  const x = new Fixed('9876543.21000');
  assert.equal(new Fixed('9876543.21').toLocaleString('de-DE'), '9.876.543,21');
  assert.deepEqual(
    [{}, { minimumFractionDigits: 6 }, { style: 'percent' }, { maximumFractionDigits: 3 }, { style: 'currency', currency: 'USD' }].map((options) => x.toLocaleString('en', options)),
    ['9,876,543.21000', '9,876,543.210000', '987,654,321.000%', '9,876,543.21', '$9,876,543.21'],
  );
  assert.equal([x, new Int(1234)].toLocaleString('de'), '9.876.543,21000,1.234');
});

test('every digit is written, at any length', () => {
  const whole = 7n ** 3000n, fraction = `00${3n ** 3000n}0`, x = new Fixed(`-${whole}.${fraction}`);
  const grouped = `${whole}`.replace(/\B(?=(\d{3})+$)/g, '.');
  assert.deepEqual([new Int(whole).toLocaleString('de'), x.toLocaleString('de')], [grouped, `-${grouped},${fraction}`]);
  assert.equal(x.toLocaleString('ar-EG', { useGrouping: false }).replace(/[^٠-٩]/g, ''), `${whole}${fraction}`.replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit]));
  // Intl does not look at the last digits of so long a number to choose a plural.
  assert.match(new Fixed(10n ** 400n + 1n).toLocaleString('ru', { style: 'unit', unit: 'liter', unitDisplay: 'long' }), /001\sлитр$/);
  for (const locale of LOCALES) {
    for (const style of STYLES.filter((options) => !options.unitDisplay && !options.currencyDisplay)) {
      for (const value of [new Int(whole), new Fixed(whole)]) assert.equal(value.toLocaleString(locale, style), whole.toLocaleString(locale, style));
    }
  }
});

test('a long value is rounded once', () => {
  const dollars = { style: 'currency', currency: 'USD' }, nines = '9'.repeat(600);
  assert.equal(new Fixed(`0.004${nines}`).toLocaleString('en', dollars), '$0.00');
  assert.equal(new Fixed(`${nines}.995`).toLocaleString('en', dollars), `$1${',000'.repeat(200)}.00`);
  assert.equal(new Fixed(`12344${nines}.7`).sub(1).toLocaleString('en', { notation: 'scientific' }), '1.234E604');
  assert.equal(new Fixed(`0.${'3'.repeat(600)}`).toLocaleString('en', { maximumSignificantDigits: 3 }), '0.333');
  assert.throws(() => new Fixed(`${nines}.5`).toLocaleString('en', { notation: 'compact', maximumFractionDigits: 20 }), RangeError);
});
