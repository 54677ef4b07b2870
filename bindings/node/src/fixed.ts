import { type Binary, type Constant, type Parts, type Unary, addon } from './addon';
import { type Count, MOST_DIGITS, type Optional, atMost, inRange, signed, unsigned, wrongType } from './arguments';
import { Int, type IntLike, bigIntOf, isClonedInt } from './int';
import { localized } from './locale';
import { FORMAT_FLAGS, type FormatOptions, PARSE_FLAGS, type ParseOptions, flagsOf } from './options';
import { EXACT, type Rounding, type Scale, modeCode, roundingOf, scaleCode } from './rounding';
import { SHORT_SCALE, SHORT_TEXT, hashOf, isShortDivisor, isShortToPrint, roundedQuotient, signOf, tenTo } from './short';

/** A decimal number, its text, an integer, or a number as JavaScript prints it. */
export type FixedLike = Fixed | IntLike;

/** Tells the constructor that a coefficient and a scale follow. */
const FROM_PARTS = Symbol();

const made = (coefficient: bigint, scale: number): Fixed => new Fixed(FROM_PARTS, coefficient, scale);
const fromParts = (parts: Parts): Fixed => made(parts[0], parts[1]);

function fixedOf(value: unknown): Fixed {
  if (value instanceof Fixed) return value;
  if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError(`${value} is not a decimal number`);
  if (typeof value === 'string' || typeof value === 'number') return parsed(`${value}`, 0);
  if (typeof value === 'bigint' || isClonedInt(value)) return made(bigIntOf(value), 0);
  if (isClonedFixed(value)) return made(value._coefficient, Number(inRange(value._scale, 0, MOST_DIGITS, 'a scale')));
  throw wrongType('a decimal number', value);
}

/** A structured clone has the properties of a Fixed, but no class. */
function isClonedFixed(value: unknown): value is Pick<Fixed, '_coefficient' | '_scale'> {
  return typeof (value as Partial<Fixed> | undefined)?._coefficient === 'bigint';
}

function parsed(text: string, flags: number): Fixed {
  const plain = flags === 0 && text.length <= SHORT_TEXT ? /^(-?\d+)(?:\.(\d+))?$/.exec(text) : null;
  return plain ? made(BigInt(plain[1] + (plain[2] ?? '')), plain[2]?.length ?? 0) : fromParts(addon().fixed_parse(text, flags));
}

function constant(name: Constant, scale: Scale, rounding: Optional<Rounding>): Fixed {
  return fromParts(addon()[name](scaleCode(scale), modeCode(roundingOf(rounding))));
}

function unary(name: Unary, x: Fixed, scale: Scale, rounding: Optional<Rounding>): Fixed {
  return fromParts(addon()[name](x.coefficient, x.scale, scaleCode(scale), modeCode(roundingOf(rounding))));
}

function binary(name: Binary, a: Fixed, b: Fixed, scale: Scale, rounding: Optional<Rounding>): Fixed {
  return fromParts(addon()[name](a.coefficient, a.scale, b.coefficient, b.scale, scaleCode(scale), modeCode(roundingOf(rounding))));
}

function exact(name: 'fixed_add' | 'fixed_sub' | 'fixed_rem', a: Fixed, b: Fixed): Fixed {
  return fromParts(addon()[name](a.coefficient, a.scale, b.coefficient, b.scale));
}

const isShort = (x: Fixed): boolean => x.scale <= SHORT_SCALE && isShortDivisor(x.coefficient);
const isShortScale = (scale: Scale): scale is number => typeof scale === 'number' && Number.isInteger(scale) && scale >= 0 && scale <= SHORT_SCALE;
const areNear = (a: Fixed, b: Fixed): boolean => Math.abs(a.scale - b.scale) <= SHORT_SCALE;

/** The coefficient at a scale that is no smaller. */
const padded = (x: Fixed, scale: number): bigint => (scale === x.scale ? x.coefficient : x.coefficient * tenTo(scale - x.scale));

/** For a short scale, and an `x` whose own is at most twice that long. */
function rescaled(x: Fixed, scale: number, rounding: Rounding): bigint {
  return scale >= x.scale ? padded(x, scale) : roundedQuotient(x.coefficient, tenTo(x.scale - scale), rounding);
}

/**
 * An immutable decimal number. Sums are exact. The other operations round once, to a scale, and to
 * the nearest with ties to even unless a rounding is given. An operator on it throws.
 */
export class Fixed {
  readonly #coefficient: bigint;
  readonly #scale: number;
  /** @internal The value again, for what cannot see a private field, as in Int. */
  declare readonly _coefficient: bigint;
  /** @internal */
  declare readonly _scale: number;

  constructor(value?: FixedLike);
  /** @internal */
  constructor(key: typeof FROM_PARTS, coefficient: bigint, scale: number);
  constructor(value?: FixedLike | typeof FROM_PARTS, coefficient = 0n, scale = 0) {
    if (value !== FROM_PARTS && arguments.length > 0) {
      atMost(1, arguments.length);
      ({ coefficient, scale } = fixedOf(value));
    }
    this._coefficient = this.#coefficient = coefficient;
    // Adding 0 turns -0 into 0.
    this._scale = this.#scale = scale + 0;
  }

  static parse(text: string, options: ParseOptions = {}): Fixed {
    atMost(2, arguments.length);
    if (typeof text !== 'string') throw wrongType('text', text);
    return parsed(text, flagsOf(options, PARSE_FLAGS));
  }

  /** `coefficient · 10^-scale`: 1999 and 2 give 19.99. */
  static fromCoefficient(coefficient: IntLike, scale: Count): Fixed {
    atMost(2, arguments.length);
    return made(bigIntOf(coefficient), 0).shift10(-inRange(scale, -MOST_DIGITS, MOST_DIGITS, 'a scale'));
  }

  /** Every digit of the double: 55 places for 0.1. */
  static fromExactNumber(value: number): Fixed {
    atMost(1, arguments.length);
    if (typeof value !== 'number') throw wrongType('a number', value);
    return fromParts(addon().fixed_set_f64_exact(value));
  }

  static pi(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return constant('fixed_pi', scale, rounding); }
  static e(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return constant('fixed_e', scale, rounding); }
  static phi(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return constant('fixed_phi', scale, rounding); }
  static ln2(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return constant('fixed_ln2', scale, rounding); }
  static eulerGamma(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return constant('fixed_euler_gamma', scale, rounding); }
  static catalan(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return constant('fixed_catalan', scale, rounding); }

  /** `atan(1 / n)`. */
  static atanReciprocal(n: Count, scale: Scale, ...rounding: Optional<Rounding>): Fixed {
    return fromParts(addon().fixed_atan_reciprocal(signed(n, 'n'), scaleCode(scale), modeCode(roundingOf(rounding))));
  }

  /** The digits without the point: 1999n for 19.99. */
  get coefficient(): bigint { return #coefficient in (this as object) ? this.#coefficient : this._coefficient; }
  /** The count of decimal places, which is never negative. */
  get scale(): number { return #scale in (this as object) ? this.#scale : this._scale; }
  get sign(): -1 | 0 | 1 { return signOf(this.coefficient); }

  neg(): Fixed { atMost(0, arguments.length); return made(-this.coefficient, this.scale); }
  abs(): Fixed { atMost(0, arguments.length); return this.coefficient < 0n ? this.neg() : this; }
  /** `floor(log10 |this|)`, or a RangeError for zero. */
  exponent(): number { atMost(0, arguments.length); return addon().fixed_exponent(this.coefficient, this.scale); }
  /** Without trailing zeros after the point. */
  trim(): Fixed { atMost(0, arguments.length); return fromParts(addon().fixed_trim(this.coefficient, this.scale)); }

  /** `this · 10^places`. */
  shift10(places: Count): Fixed {
    atMost(1, arguments.length);
    const scale = this.scale - Number(signed(places, 'a count of places'));
    return isShortScale(scale) ? made(this.coefficient, scale) : fromParts(addon().fixed_shift10(this.coefficient, this.scale, places));
  }

  add(other: FixedLike): Fixed {
    atMost(1, arguments.length);
    const y = fixedOf(other), scale = Math.max(this.scale, y.scale);
    return areNear(this, y) ? made(padded(this, scale) + padded(y, scale), scale) : exact('fixed_add', this, y);
  }

  sub(other: FixedLike): Fixed {
    atMost(1, arguments.length);
    const y = fixedOf(other), scale = Math.max(this.scale, y.scale);
    return areNear(this, y) ? made(padded(this, scale) - padded(y, scale), scale) : exact('fixed_sub', this, y);
  }

  addRounded(other: FixedLike, scale: Scale, ...rounding: Optional<Rounding>): Fixed {
    return binary('fixed_add_rounded', this, fixedOf(other), scale, rounding);
  }

  subRounded(other: FixedLike, scale: Scale, ...rounding: Optional<Rounding>): Fixed {
    return binary('fixed_sub_rounded', this, fixedOf(other), scale, rounding);
  }

  /** `this · factor + addend`, rounded once. */
  fma(factor: FixedLike, addend: FixedLike, scale: Scale, ...rounding: Optional<Rounding>): Fixed {
    const y = fixedOf(factor), z = fixedOf(addend), mode = modeCode(roundingOf(rounding));
    return fromParts(addon().fixed_fma(this.coefficient, this.scale, y.coefficient, y.scale, z.coefficient, z.scale, scaleCode(scale), mode));
  }

  /** At the scale of `step`, which is above 0: 7.05 for 7.03 and 0.05. */
  roundToMultiple(step: FixedLike, ...rounding: Optional<Rounding>): Fixed {
    const y = fixedOf(step);
    return fromParts(addon().fixed_round_to_multiple(this.coefficient, this.scale, y.coefficient, y.scale, modeCode(roundingOf(rounding))));
  }

  /** What whole multiples of `other` leave, with the sign of this. */
  rem(other: FixedLike): Fixed { atMost(1, arguments.length); return exact('fixed_rem', this, fixedOf(other)); }

  round(scale: Scale, ...rounding: Optional<Rounding>): Fixed {
    if (!isShortScale(scale) || !isShort(this)) return unary('fixed_round', this, scale, rounding);
    return made(rescaled(this, scale, roundingOf(rounding)), scale);
  }

  /** Exact, unless a scale is given. */
  mul(other: FixedLike): Fixed;
  mul(other: FixedLike, scale: Scale, ...rounding: Optional<Rounding>): Fixed;
  mul(other: FixedLike, given?: Scale, ...rounding: Optional<Rounding>): Fixed {
    const y = fixedOf(other), scale = arguments.length === 1 ? EXACT : (given as Scale);
    if (!isShort(this) || !isShort(y) || !(isShortScale(scale) || scale === EXACT)) return binary('fixed_mul', this, y, scale, rounding);
    const mode = roundingOf(rounding), product = made(this.coefficient * y.coefficient, this.scale + y.scale);
    return scale === EXACT ? product : made(rescaled(product, scale, mode), scale);
  }

  div(other: FixedLike, scale: Scale, ...rounding: Optional<Rounding>): Fixed {
    const y = fixedOf(other);
    if (!isShort(this) || !isShort(y) || !isShortScale(scale)) return binary('fixed_div', this, y, scale, rounding);
    const common = Math.max(this.scale, y.scale + scale);
    return made(roundedQuotient(padded(this, common), padded(y, common - scale), roundingOf(rounding)), scale);
  }

  reciprocal(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return new Fixed(1n).div(this, scale, ...rounding); }

  pow(exponent: FixedLike, scale: Scale, ...rounding: Optional<Rounding>): Fixed {
    return binary('fixed_pow', this, fixedOf(exponent), scale, rounding);
  }

  root(degree: Count, scale: Scale, ...rounding: Optional<Rounding>): Fixed {
    const mode = modeCode(roundingOf(rounding));
    return fromParts(addon().fixed_root(this.coefficient, this.scale, unsigned(degree, 'a degree'), scaleCode(scale), mode));
  }

  sqrt(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_sqrt', this, scale, rounding); }
  exp(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_exp', this, scale, rounding); }
  ln(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_ln', this, scale, rounding); }
  log2(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_log2', this, scale, rounding); }
  log10(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_log10', this, scale, rounding); }
  sin(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_sin', this, scale, rounding); }
  cos(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_cos', this, scale, rounding); }
  tan(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_tan', this, scale, rounding); }
  asin(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_asin', this, scale, rounding); }
  acos(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_acos', this, scale, rounding); }
  atan(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_atan', this, scale, rounding); }
  sinh(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_sinh', this, scale, rounding); }
  cosh(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_cosh', this, scale, rounding); }
  tanh(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_tanh', this, scale, rounding); }
  expm1(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_expm1', this, scale, rounding); }
  log1p(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_log1p', this, scale, rounding); }
  asinh(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_asinh', this, scale, rounding); }
  acosh(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_acosh', this, scale, rounding); }
  atanh(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_atanh', this, scale, rounding); }
  gamma(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_gamma', this, scale, rounding); }
  lgamma(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_lgamma', this, scale, rounding); }
  erf(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_erf', this, scale, rounding); }
  erfc(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_erfc', this, scale, rounding); }
  zeta(scale: Scale, ...rounding: Optional<Rounding>): Fixed { return unary('fixed_zeta', this, scale, rounding); }
  hypot(other: FixedLike, scale: Scale, ...rounding: Optional<Rounding>): Fixed { return binary('fixed_hypot', this, fixedOf(other), scale, rounding); }
  /** The angle of the point `(x, this)`. */
  atan2(x: FixedLike, scale: Scale, ...rounding: Optional<Rounding>): Fixed { return binary('fixed_atan2', this, fixedOf(x), scale, rounding); }

  /** By value, so 1.5 is 1.50. */
  compare(other: FixedLike): -1 | 0 | 1 {
    atMost(1, arguments.length);
    if (other === Infinity || other === -Infinity) return other > 0 ? -1 : 1;
    const y = fixedOf(other), scale = Math.max(this.scale, y.scale);
    if (!areNear(this, y)) return addon().fixed_cmp(this.coefficient, this.scale, y.coefficient, y.scale);
    return signOf(padded(this, scale) - padded(y, scale));
  }

  equals(other: FixedLike): boolean { atMost(1, arguments.length); return this.compare(other) === 0; }
  eq(other: FixedLike): boolean { atMost(1, arguments.length); return this.compare(other) === 0; }
  lt(other: FixedLike): boolean { atMost(1, arguments.length); return this.compare(other) < 0; }
  lte(other: FixedLike): boolean { atMost(1, arguments.length); return this.compare(other) <= 0; }
  gt(other: FixedLike): boolean { atMost(1, arguments.length); return this.compare(other) > 0; }
  gte(other: FixedLike): boolean { atMost(1, arguments.length); return this.compare(other) >= 0; }
  /** 31 bits that are the same for equal values, of either class. */
  hash(): number { atMost(0, arguments.length); return hashOf(this.coefficient, this.scale); }

  toInt(...rounding: Optional<Rounding>): Int {
    const mode = roundingOf(rounding);
    return new Int(isShort(this) ? rescaled(this, 0, mode) : addon().fixed_to_int(this.coefficient, this.scale, modeCode(mode)));
  }

  /** The nearest double, or a RangeError if that is infinite. */
  toNumber(): number { atMost(0, arguments.length); return addon().fixed_to_f64(this.coefficient, this.scale); }

  /** With every decimal place, and no exponent. */
  toString(base: 10 = 10): string {
    atMost(1, arguments.length);
    if (base !== 10) throw new RangeError('a Fixed is written in base 10; see format and round');
    const { coefficient, scale } = this;
    if (!isShortScale(scale) || !isShortToPrint(coefficient)) return this.format({});
    if (scale === 0) return `${coefficient}`;
    const digits = `${coefficient < 0n ? -coefficient : coefficient}`.padStart(scale + 1, '0');
    return `${coefficient < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  }

  /** With just so many places, or without a count with all of its own. */
  toFixed(): string;
  toFixed(places: Count, ...rounding: Optional<Rounding>): string;
  toFixed(places?: Count, ...rounding: Optional<Rounding>): string {
    return (arguments.length === 0 ? this : this.round(inRange(places as Count, 0, MOST_DIGITS, 'a count of places'), ...rounding)).toString();
  }

  format(options: FormatOptions): string {
    atMost(1, arguments.length);
    return addon().fixed_format(this.coefficient, this.scale, flagsOf(options, FORMAT_FLAGS));
  }

  /** With every decimal place, unless the options name a currency, a notation or a count of digits to round to. */
  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    atMost(2, arguments.length);
    return localized(this, locales, options);
  }

  /** Text, as a number in JSON would lose digits. */
  toJSON(): string { return this.toString(); }
  /** No primitive holds the value, and with text `+` would join and `<` would sort by letters. */
  valueOf(): never { throw new TypeError('a Fixed has no operators; use its methods, or a template string'); }
  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string { return `Fixed(${this})`; }
}
