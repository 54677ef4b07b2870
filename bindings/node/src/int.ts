import { Status, addon, fail } from './addon';
import { type Count, type Optional, atMost, inRange, unsigned, wrongType } from './arguments';
import { numberFormat } from './locale';
import { BYTE_FLAGS, type ByteOptions, FORMAT_FLAGS, type FormatOptions, PARSE_FLAGS, type ParseOptions, flagsOf } from './options';
import { Rounding, modeCode, roundingOf } from './rounding';
import { SHORT_TEXT, hashOf, isShortDivisor, isShortFactor, isShortToPrint, roundedQuotient, signOf } from './short';

/** An integer, its decimal text, or a whole number. */
export type IntLike = Int | bigint | number | string;

/** @internal */
export function bigIntOf(value: unknown): bigint {
  if (value instanceof Int) return value.value;
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number') return BigInt(value);
  if (typeof value === 'string') return parsed(value, 10, 0);
  if (isClonedInt(value)) return value._integer;
  throw wrongType('an integer', value);
}

/** @internal A structured clone has the properties of an Int, but no class. */
export function isClonedInt(value: unknown): value is Pick<Int, '_integer'> {
  return typeof (value as Partial<Int> | undefined)?._integer === 'bigint';
}

function parsed(text: string, base: Count, flags: number): bigint {
  const isShort = base === 10 && flags === 0 && text.length <= SHORT_TEXT && /^-?\d+$/.test(text);
  return isShort ? BigInt(text) : addon().int_parse(text, base, flags);
}

function printed(x: bigint, base: Count, flags: number): string {
  const isShort = flags === 0 && (isShortToPrint(x) || base === 2 || base === 16);
  return isShort ? x.toString(Number(base)) : addon().int_format(x, base, flags);
}

function divided(a: bigint, b: bigint, rounding: Rounding): [bigint, bigint] {
  if (!isShortDivisor(b)) return addon().int_div_rem(a, b, modeCode(rounding));
  const quotient = roundedQuotient(a, b, rounding);
  return [quotient, a - quotient * b];
}

function remainder(a: bigint, b: bigint): bigint {
  return b !== 0n && isShortDivisor(b) ? a % b : addon().int_rem(a, b);
}

const magnitude = (x: bigint): bigint => (x < 0n ? -x : x);

function bitLength(x: bigint): number {
  const text = magnitude(x).toString(16);
  return 4 * text.length + 28 - Math.clz32(Number(`0x${text[0]}`));
}

/** An immutable integer. Beside an operator, it stands for its BigInt. */
export class Int {
  readonly #integer: bigint;
  /**
   * @internal The value again, for what cannot see a private field: comparisons, copies and proxies.
   * Freezing this property would do without the field, but doubles the cost of a short sum.
   */
  declare readonly _integer: bigint;

  constructor(value?: IntLike) {
    atMost(1, arguments.length);
    this._integer = this.#integer = typeof value === 'bigint' ? value : arguments.length === 0 ? 0n : bigIntOf(value);
  }

  /** @internal */
  get value(): bigint { return #integer in (this as object) ? this.#integer : this._integer; }

  /** `base` is from 2 to 36, or 0 for decimal unless there is a `0x`, `0o` or `0b` prefix. */
  static parse(text: string, options: ParseOptions & { base?: number } = {}): Int {
    atMost(2, arguments.length);
    if (typeof text !== 'string') throw wrongType('text', text);
    const flags = flagsOf(options, PARSE_FLAGS, 'base');
    return new Int(parsed(text, 'base' in options ? inRange(options.base as number, 0, 36, 'a base') : 10, flags));
  }

  static fromBytes(bytes: Uint8Array, options: ByteOptions = {}): Int {
    atMost(2, arguments.length);
    if (!(bytes instanceof Uint8Array)) throw wrongType('a Uint8Array', bytes);
    flagsOf(options, BYTE_FLAGS);
    const copy = Buffer.from(bytes), value = BigInt(`0x0${(options.bigEndian ? copy : copy.reverse()).toString('hex')}`);
    return new Int(options.signed ? BigInt.asIntN(8 * bytes.length, value) : value);
  }

  static factorial(n: Count): Int { atMost(1, arguments.length); return new Int(addon().int_factorial(unsigned(n, 'n'))); }
  /** Counting from 0, 1, 1, 2. */
  static fibonacci(n: Count): Int { atMost(1, arguments.length); return new Int(addon().int_fibonacci(unsigned(n, 'n'))); }
  /** Counting from 2, 1, 3, 4. */
  static lucas(n: Count): Int { atMost(1, arguments.length); return new Int(addon().int_lucas(unsigned(n, 'n'))); }
  /** The product of the primes up to `n`. */
  static primorial(n: Count): Int { atMost(1, arguments.length); return new Int(addon().int_primorial(unsigned(n, 'n'))); }

  /** `n·(n − step)·…`, while the factors are positive. */
  static multifactorial(n: Count, step: Count): Int {
    atMost(2, arguments.length);
    return new Int(addon().int_multifactorial(unsigned(n, 'n'), unsigned(step, 'a step')));
  }

  static binomial(n: IntLike, k: Count): Int { atMost(2, arguments.length); return new Int(addon().int_binomial_of(bigIntOf(n), unsigned(k, 'k'))); }

  get sign(): -1 | 0 | 1 { return signOf(this.value); }
  neg(): Int { atMost(0, arguments.length); return new Int(-this.value); }
  abs(): Int { atMost(0, arguments.length); return new Int(magnitude(this.value)); }
  add(other: IntLike): Int { atMost(1, arguments.length); return new Int(this.value + bigIntOf(other)); }
  sub(other: IntLike): Int { atMost(1, arguments.length); return new Int(this.value - bigIntOf(other)); }

  mul(other: IntLike): Int {
    atMost(1, arguments.length);
    const a = this.value, b = bigIntOf(other);
    return new Int(isShortFactor(b) || isShortFactor(a) ? a * b : addon().int_mul(a, b));
  }

  /** Toward zero, as BigInt divides, unless a rounding is given. */
  div(other: IntLike, ...rounding: Optional<Rounding>): Int {
    const a = this.value, b = bigIntOf(other), mode = roundingOf(rounding, Rounding.DOWN);
    return new Int(isShortDivisor(b) ? roundedQuotient(a, b, mode) : addon().int_div(a, b, modeCode(mode)));
  }

  /** The quotient as from `div`, and what it leaves. */
  divRem(other: IntLike, ...rounding: Optional<Rounding>): [Int, Int] {
    const [quotient, rest] = divided(this.value, bigIntOf(other), roundingOf(rounding, Rounding.DOWN));
    return [new Int(quotient), new Int(rest)];
  }

  /** With the sign of this, as `%` gives. */
  rem(other: IntLike): Int { atMost(1, arguments.length); return new Int(remainder(this.value, bigIntOf(other))); }

  /** From 0 up, whatever the signs. */
  mod(modulus: IntLike): Int {
    atMost(1, arguments.length);
    const size = magnitude(bigIntOf(modulus)), rest = remainder(this.value, size);
    return new Int(rest < 0n ? rest + size : rest);
  }

  pow(count: Count | Int): Int {
    atMost(1, arguments.length);
    const exponent = unsigned(typeof count === 'object' ? bigIntOf(count) : count, 'an exponent');
    const isShort = exponent <= 32 && isShortToPrint(this.value);
    return new Int(isShort ? this.value ** BigInt(exponent) : addon().int_pow(this.value, exponent));
  }

  /** Toward zero. */
  sqrt(): Int {
    atMost(0, arguments.length);
    return new Int(addon().int_sqrt(this.value));
  }

  /** Toward zero. */
  root(degree: Count): Int {
    atMost(1, arguments.length);
    return new Int(addon().int_root(this.value, unsigned(degree, 'a degree')));
  }

  gcd(other: IntLike): Int { atMost(1, arguments.length); return new Int(addon().int_gcd(this.value, bigIntOf(other))); }
  lcm(other: IntLike): Int { atMost(1, arguments.length); return new Int(addon().int_lcm(this.value, bigIntOf(other))); }

  /** `[g, s, t]`, where `g` is the gcd and `s·this + t·other = g`. */
  gcdExt(other: IntLike): [Int, Int, Int] {
    atMost(1, arguments.length);
    const [g, s, t] = addon().int_gcd_ext(this.value, bigIntOf(other));
    return [new Int(g), new Int(s), new Int(t)];
  }

  /** From 0 up. A RangeError if there is none. */
  modInverse(modulus: IntLike): Int { atMost(1, arguments.length); return new Int(addon().int_mod_inverse(this.value, bigIntOf(modulus))); }

  /** From 0 up. Its time depends on the values, so it is not for secrets. */
  modPow(exponent: IntLike, modulus: IntLike): Int {
    atMost(2, arguments.length);
    return new Int(addon().int_mod_pow(this.value, bigIntOf(exponent), bigIntOf(modulus)));
  }

  jacobi(modulus: IntLike): number { atMost(1, arguments.length); return addon().int_jacobi(this.value, bigIntOf(modulus)); }
  /** By the Baillie-PSW test. */
  isProbablePrime(): boolean { atMost(0, arguments.length); return addon().int_is_probable_prime(this.value) === 1; }
  nextPrime(): Int { atMost(0, arguments.length); return new Int(addon().int_next_prime(this.value)); }
  previousPrime(): Int { atMost(0, arguments.length); return new Int(addon().int_previous_prime(this.value)); }
  isSquare(): boolean { atMost(0, arguments.length); return addon().int_is_square(this.value) === 1; }
  isPerfectPower(): boolean { atMost(0, arguments.length); return addon().int_is_perfect_power(this.value) === 1; }

  /** This divided by `factor` as often as that is exact, and how often. */
  removeFactor(factor: IntLike): [Int, number] {
    atMost(1, arguments.length);
    const [rest, count] = addon().int_remove_factor(this.value, bigIntOf(factor));
    return [new Int(rest), count];
  }

  not(): Int { atMost(0, arguments.length); return new Int(~this.value); }
  and(other: IntLike): Int { atMost(1, arguments.length); return new Int(this.value & bigIntOf(other)); }
  or(other: IntLike): Int { atMost(1, arguments.length); return new Int(this.value | bigIntOf(other)); }
  xor(other: IntLike): Int { atMost(1, arguments.length); return new Int(this.value ^ bigIntOf(other)); }
  shl(count: Count): Int { atMost(1, arguments.length); return new Int(this.value << BigInt(unsigned(count, 'a count of bits'))); }
  /** Toward negative infinity. */
  shr(count: Count): Int { atMost(1, arguments.length); return new Int(this.value >> BigInt(unsigned(count, 'a count of bits'))); }
  /** In two's complement. */
  testBit(index: Count): boolean { atMost(1, arguments.length); return (this.shr(index).value & 1n) === 1n; }

  /** A copy with that bit of its two's complement set, or cleared. */
  setBit(index: Count, ...value: Optional<boolean>): Int {
    atMost(2, arguments.length);
    const isSet = value.length === 0 || value[0];
    if (typeof isSet !== 'boolean') throw wrongType('true or false', isSet);
    return this.testBit(index) === isSet ? this : this.xor(1n << BigInt(index));
  }

  /** The 64 bits of the absolute value from `offset` up. */
  bits(offset: Count): bigint { atMost(1, arguments.length); return BigInt.asUintN(64, this.abs().shr(offset).value); }
  /** Of the absolute value. */
  bitLength(): number { atMost(0, arguments.length); return bitLength(this.value); }
  /** Of the absolute value. */
  countOnes(): number { atMost(0, arguments.length); return addon().int_count_ones(this.value); }
  /** How many times 2 divides it; 0 for zero. */
  trailingZeros(): number { atMost(0, arguments.length); return Math.max(0, bitLength(this.value & -this.value) - 1); }

  /** The count of decimal digits; 1 for zero. */
  digits(): number {
    atMost(0, arguments.length);
    return isShortToPrint(this.value) ? `${magnitude(this.value)}`.length : addon().int_digits(this.value);
  }

  compare(other: IntLike): -1 | 0 | 1 {
    atMost(1, arguments.length);
    const value = bigIntOf(other);
    return this.value < value ? -1 : this.value > value ? 1 : 0;
  }

  equals(other: IntLike): boolean { atMost(1, arguments.length); return this.value === bigIntOf(other); }
  eq(other: IntLike): boolean { atMost(1, arguments.length); return this.compare(other) === 0; }
  lt(other: IntLike): boolean { atMost(1, arguments.length); return this.compare(other) < 0; }
  lte(other: IntLike): boolean { atMost(1, arguments.length); return this.compare(other) <= 0; }
  gt(other: IntLike): boolean { atMost(1, arguments.length); return this.compare(other) > 0; }
  gte(other: IntLike): boolean { atMost(1, arguments.length); return this.compare(other) >= 0; }
  /** 31 bits that are the same for equal values, of either class. */
  hash(): number { atMost(0, arguments.length); return hashOf(this.value, 0); }

  toBigInt(): bigint { atMost(0, arguments.length); return this.value; }

  /** The nearest double, or a RangeError if that is infinite. */
  toNumber(): number {
    atMost(0, arguments.length);
    if (!Number.isFinite(Number(this.value))) fail(Status.OVERFLOW);
    return Number(this.value);
  }

  /** As few bytes as hold it, unless a `length` is given. A RangeError if it does not fit. */
  toBytes(options: ByteOptions & { length?: number } = {}): Uint8Array {
    atMost(1, arguments.length);
    flagsOf(options, BYTE_FLAGS, 'length');
    const value = this.value, least = Math.max(1, Math.ceil((bitLength(value < 0n ? ~value : value) + (options.signed ? 1 : 0)) / 8));
    const length = 'length' in options ? Number(inRange(options.length as number, 0, 2 ** 27, 'a length')) : least;
    if (length < least || (value < 0n && !options.signed)) fail(Status.OVERFLOW);
    const bytes = Buffer.from(BigInt.asUintN(8 * length, value).toString(16).padStart(2 * length, '0'), 'hex');
    return new Uint8Array(options.bigEndian ? bytes : bytes.reverse());
  }

  toString(base: number = 10): string {
    atMost(1, arguments.length);
    return printed(this.value, base === 10 ? 10 : inRange(base, 2, 36, 'a base'), 0);
  }

  format(options: FormatOptions & { base?: number }): string {
    atMost(1, arguments.length);
    const flags = flagsOf(options, FORMAT_FLAGS, 'base');
    return printed(this.value, 'base' in options ? inRange(options.base as number, 2, 36, 'a base') : 10, flags);
  }

  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    atMost(2, arguments.length);
    return numberFormat(locales, options).format(this.value);
  }

  /** Text, as a number in JSON would lose digits. */
  toJSON(): string { return this.toString(); }
  valueOf(): bigint { atMost(0, arguments.length); return this.value; }
  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string { return `Int(${this})`; }
}
