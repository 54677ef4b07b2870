// Text for a locale. Intl.NumberFormat writes a BigInt of any length, but a fraction only to 20 places
// and within the range of a double. So it lays out a short stand-in, whose digits are then replaced.

import { wrongType } from './arguments';
import type { Fixed } from './fixed';
import { checkOptions } from './options';
import { Rounding, significant } from './rounding';

type Resolved = Intl.ResolvedNumberFormatOptions;

/** Intl takes a number or an object of options for an empty list of locales, and a number for no options. */
export function numberFormat(locales: Intl.LocalesArgument, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  if (locales !== undefined && typeof locales !== 'string' && !Array.isArray(locales) && !(locales instanceof Intl.Locale)) {
    throw wrongType('a locale', locales);
  }
  checkOptions(options);
  return new Intl.NumberFormat(locales, options);
}

export function localized(x: Fixed, locales: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
  const format = numberFormat(locales, options), resolved = format.resolvedOptions();
  if (resolved.notation !== 'standard' || resolved.maximumSignificantDigits !== undefined) return abridged(x, format);

  const amount = x.shift10(resolved.style === 'percent' ? 2 : 0);
  const isRounded = resolved.style === 'currency' || options?.maximumFractionDigits !== undefined || resolved.roundingIncrement > 1;
  const [whole, fraction = ''] = `${(isRounded ? rounded(amount, resolved).trim() : amount).abs()}`.split('.');
  const isBare = resolved.trailingZeroDisplay === 'stripIfInteger' && !/[1-9]/.test(fraction);
  return laidOut(x.sign < 0 ? '-' : '', whole, isBare ? '' : fraction.padEnd(resolved.minimumFractionDigits ?? 0, '0'), resolved);
}

/** Node.js 18 resolves neither a mode nor an increment. */
function rounded(x: Fixed, { roundingMode = 'halfExpand', roundingIncrement = 1, maximumFractionDigits = 0 }: Resolved): Fixed {
  const mode = {
    ceil: Rounding.CEILING,
    floor: Rounding.FLOOR,
    expand: Rounding.UP,
    trunc: Rounding.DOWN,
    halfCeil: x.sign < 0 ? Rounding.HALF_DOWN : Rounding.HALF_UP,
    halfFloor: x.sign < 0 ? Rounding.HALF_UP : Rounding.HALF_DOWN,
    halfExpand: Rounding.HALF_UP,
    halfTrunc: Rounding.HALF_DOWN,
    halfEven: Rounding.HALF_EVEN,
  }[roundingMode];
  return x.div(roundingIncrement, maximumFractionDigits, mode).mul(roundingIncrement, maximumFractionDigits);
}

/** At most 7 digits, which keep what plural rules ask: the last six, and whether any before them is not 0. */
function standIn(digits: string): string {
  return digits.length <= 6 ? digits : (/[1-9]/.test(digits.slice(0, -6)) ? '1' : '0') + digits.slice(-6);
}

const isOfWhole = (part: Intl.NumberFormatPart): boolean => part.type === 'integer' || part.type === 'group';
const joined = (parts: Intl.NumberFormatPart[]): string => parts.map((part) => part.value).join('');

function laidOut(sign: string, whole: string, fraction: string, resolved: Resolved): string {
  const { locale, numberingSystem } = resolved, places = standIn(fraction).length, shift = resolved.style === 'percent' ? 2 : 0;
  const numerals = [...new Intl.NumberFormat(locale, { numberingSystem, useGrouping: false }).format(9876543210)].reverse();
  const inNumerals = (digits: string): string => digits.replace(/\d/g, (digit) => numerals[Number(digit)]);

  const unrounded = { minimumFractionDigits: places, maximumFractionDigits: places, roundingIncrement: 1, trailingZeroDisplay: 'auto' };
  const format = new Intl.NumberFormat(locale, { ...resolved, ...unrounded } as Intl.NumberFormatOptions);
  const parts = format.formatToParts(Number(`${sign}${standIn(whole)}.${standIn(fraction)}e-${shift}`));
  for (const part of parts) if (part.type === 'fraction') part.value = inNumerals(fraction);
  if (whole === standIn(whole)) return joined(parts);

  // A percentage is multiplied by 100, so Intl is not given the last two digits.
  const hundreds = BigInt(whole.slice(0, -2).padEnd(whole.length - shift, '0'));
  const grouped = [...joined(format.formatToParts(hundreds).filter(isOfWhole))].slice(0, -2).join('') + inNumerals(whole.slice(-2));
  return joined(parts.slice(0, parts.findIndex(isOfWhole))) + grouped + joined(parts.slice(parts.findLastIndex(isOfWhole) + 1));
}

/** For options that show only the leading digits. */
function abridged(x: Fixed, format: Intl.NumberFormat): string {
  const text = `${x}` as `${number}`, size = Math.abs(Number(text));
  const readsTextExactly = 'roundingMode' in format.resolvedOptions();
  if (readsTextExactly && size < Infinity) return format.format(text);

  // Intl is given a bound on each side, which a BigInt or a double holds exactly. If they look alike, so does `x`.
  const [low, high] = [Rounding.FLOOR, Rounding.CEILING].map((mode) =>
    format.format(size >= 1e14 ? x.toInt(mode).toBigInt() : x.round(300, mode).round(significant(15), mode).toNumber()));
  if (low !== high) throw new RangeError('Intl.NumberFormat cannot write this number exactly with these options');
  return low;
}
