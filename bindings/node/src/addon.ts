// The functions of native/addon.c, and the errors that they throw.

import { loadAddon } from './loader';

export const Status = { DIVISION_BY_ZERO: 1, INVALID_DIGIT: 2, INEXACT: 4, OVERFLOW: 5 };

/** A decimal number, as arguments or as a result. */
export type Parts = [coefficient: bigint, scale: number];

/** A machine integer. The addon wraps one that is out of range, so its caller has checked it. */
type Word = number | bigint;
type Rounded = [scale: Word, mode: number];

export type Constant = `fixed_${'pi' | 'e' | 'phi' | 'ln2' | 'euler_gamma' | 'catalan'}`;
export type Unary = `fixed_${
  'round' | 'sqrt' | 'exp' | 'ln' | 'log2' | 'log10' | 'sin' | 'cos' | 'tan' | 'asin' | 'acos' | 'atan' | 'sinh' | 'cosh' | 'tanh' |
  'expm1' | 'log1p' | 'asinh' | 'acosh' | 'atanh' | 'gamma' | 'lgamma' | 'erf' | 'erfc' | 'zeta'}`;
export type Binary = `fixed_${'add_rounded' | 'sub_rounded' | 'mul' | 'div' | 'pow' | 'atan2' | 'hypot'}`;

interface Addon extends
  Record<`int_${'factorial' | 'fibonacci' | 'lucas' | 'primorial'}`, (n: Word) => bigint>,
  Record<`int_${'sqrt' | 'next_prime' | 'previous_prime'}`, (x: bigint) => bigint>,
  Record<`int_${'pow' | 'root' | 'binomial_of'}`, (x: bigint, n: Word) => bigint>,
  Record<`int_${'mul' | 'rem' | 'gcd' | 'lcm' | 'mod_inverse'}`, (a: bigint, b: bigint) => bigint>,
  Record<`int_${'is_probable_prime' | 'is_square' | 'is_perfect_power' | 'digits' | 'count_ones'}`, (x: bigint) => number>,
  Record<`fixed_${'add' | 'sub' | 'rem'}`, (...values: [...Parts, ...Parts]) => Parts>,
  Record<Constant, (...values: Rounded) => Parts>,
  Record<Unary, (...values: [...Parts, ...Rounded]) => Parts>,
  Record<Binary, (...values: [...Parts, ...Parts, ...Rounded]) => Parts> {
  int_parse(text: string, base: Word, flags: number): bigint;
  int_format(x: bigint, base: Word, flags: number): string;
  int_div(a: bigint, b: bigint, mode: number): bigint;
  int_div_rem(a: bigint, b: bigint, mode: number): [bigint, bigint];
  int_gcd_ext(a: bigint, b: bigint): [bigint, bigint, bigint];
  int_mod_pow(x: bigint, exponent: bigint, modulus: bigint): bigint;
  int_jacobi(a: bigint, modulus: bigint): number;
  int_multifactorial(n: Word, step: Word): bigint;
  int_remove_factor(x: bigint, factor: bigint): [bigint, number];
  int_random_digits(state: bigint, count: Word): [value: bigint, state: bigint];
  int_random_below(state: bigint, bound: bigint): [value: bigint, state: bigint];
  fixed_parse(text: string, flags: number): Parts;
  fixed_format(...values: [...Parts, flags: number]): string;
  fixed_set_f64_exact(value: number): Parts;
  fixed_to_f64(...x: Parts): number;
  fixed_to_int(...values: [...Parts, mode: number]): bigint;
  fixed_cmp(...values: [...Parts, ...Parts]): -1 | 0 | 1;
  fixed_exponent(...x: Parts): number;
  fixed_fma(...values: [...Parts, ...Parts, ...Parts, ...Rounded]): Parts;
  fixed_round_to_multiple(...values: [...Parts, ...Parts, mode: number]): Parts;
  fixed_trim(...x: Parts): Parts;
  fixed_shift10(...values: [...Parts, places: Word]): Parts;
  fixed_root(...values: [...Parts, degree: Word, ...Rounded]): Parts;
  fixed_atan_reciprocal(n: Word, ...rounded: Rounded): Parts;
  status_message(status: number): string;
  version(): string;
  cpu_path(): string;
  threads(): number;
  set_threads(count: Word): void;
  max_digits(): number;
  set_max_digits(digits: Word): void;
  release_caches(): void;
}

let loaded: Addon | undefined;

/** The first call loads it. Short work never makes one. */
export function addon(): Addon {
  return (loaded ??= loadAddon({ fail }) as Addon);
}

/** Throws what BigInt would: a SyntaxError for bad text, and otherwise a RangeError. */
export function fail(status: number, offset?: number): never {
  const error = status === Status.INVALID_DIGIT
    ? new SyntaxError(`not a number from byte ${offset} on`)
    : new RangeError(addon().status_message(status));
  throw Object.assign(error, { status });
}
