// Times Fixed beside decimal.js on 20 digits. Run it with `make bench-languages`.
'use strict';

const assert = require('node:assert/strict');
const Decimal = require('decimal.js');
const { Fixed, Random, significant } = require('apnum');

Decimal.set({ rounding: Decimal.ROUND_HALF_EVEN });
// decimal.js rounds every result to 20 digits.
const STATEMENTS = {
  parse: ['new Fixed(text)', 'new Decimal(text)'],
  add: ['a.add(b)', 'a.add(b)'],
  sub: ['a.sub(b)', 'a.sub(b)'],
  mul: ['a.mul(b)', 'a.mul(b)'],
  'mul to 20 digits': ['a.mul(b, twenty)', 'a.mul(b)'],
  'div to 20 places': ['a.div(b, 20)', 'a.div(b)'],
  'div to 20 digits': ['a.div(b, twenty)', 'a.div(b)'],
  sqrt: ['a.sqrt(twenty)', 'a.sqrt()'],
  lt: ['a.lt(b)', 'a.lt(b)'],
  toFixed: ['a.toFixed(2)', 'a.toFixed(2)'],
  toString: ['a.toString()', 'a.toString()'],
};

const random = new Random(1);
const texts = Array.from({ length: 128 }, () => `${random.digits(12)}.${random.digits(8)}`);

function loop(statement, Kind) {
  const rows = texts.map((text, i) => ({ text, a: new Kind(text), b: new Kind(texts[i ^ 1]) }));
  const body = `for (let i = 0; i < calls; ++i) { const { a, b, text } = rows[i & 127]; out[0] = ${statement}; } return out[0];`;
  const run = new Function('Fixed', 'Decimal', 'twenty', 'rows', 'out', 'calls', body);
  return (calls) => run(Fixed, Decimal, significant(20), rows, [null], calls);
}

function nanoseconds(run, calls = 10_000) {
  const start = performance.now();
  run(calls);
  return (1e6 * (performance.now() - start)) / calls;
}

console.log('# operation\tapnum_ns\tbeside decimal.js');
const ratios = Object.entries(STATEMENTS).map(([name, statements]) => {
  const runs = [loop(statements[0], Fixed), loop(statements[1], Decimal)];
  assert.equal(`${runs[0](1)}`.slice(0, 12), (runs[1](1).toFixed?.() ?? `${runs[1](1)}`).slice(0, 12), name);
  const rounds = Array.from({ length: 15 }, () => runs.map((run) => nanoseconds(run)));
  const [ours, theirs] = [0, 1].map((i) => Math.min(...rounds.map((round) => round[i])));
  console.log(`${name}\t${ours.toFixed(0)}\t${(theirs / ours).toFixed(2)}`);
  return theirs / ours;
});
console.log(`geometric mean\t\t${(ratios.reduce((a, b) => a * b) ** (1 / ratios.length)).toFixed(2)}`);
