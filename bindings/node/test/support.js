'use strict';

const { Rounding } = require('apnum');

/** Seeded integers of either sign, with one of the counts of bits; a third are all ones. */
function integers(count, lengths) {
  let state = 88172645463325252n;
  const word = () => (state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n)) >> 32n;
  return Array.from({ length: count }, (_, i) => {
    const bits = lengths[Number(word()) % lengths.length];
    const digits = Array.from({ length: bits / 32 + 1 }, () => word().toString(16).padStart(8, '0')).join('');
    return BigInt.asUintN(bits, i % 3 === 0 ? -1n : BigInt(`0x${digits}`)) * (word() % 2n === 0n ? 1n : -1n);
  });
}

const pairs = (values) => values.slice(1).map((value, i) => [values[i], value]);
const abs = (x) => (x < 0n ? -x : x);

const MODES = ['DOWN', 'UP', 'FLOOR', 'CEILING', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'ZERO_FIVE_UP'].map((name) => Rounding[name]);

/** `a / b` in a mode, from the floor and the definitions. */
function quotient(a, b, mode) {
  if (b < 0n) return quotient(-a, -b, mode);
  const rest = ((a % b) + b) % b, floor = (a - rest) / b, ceiling = rest === 0n ? floor : floor + 1n;
  const [down, up] = a < 0n ? [ceiling, floor] : [floor, ceiling];
  const nearest = (tie) => (2n * rest === b ? tie : 2n * rest < b ? floor : ceiling);
  return [down, up, floor, ceiling, nearest(up), nearest(down), nearest(floor % 2n ? ceiling : floor), down % 5n ? down : up][MODES.indexOf(mode)];
}

module.exports = { MODES, abs, integers, pairs, quotient };
