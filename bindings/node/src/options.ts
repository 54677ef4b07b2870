// The options for text and bytes.

import { wrongType } from './arguments';

export interface ParseOptions {
  /** `1,234.5` */
  grouped?: boolean;
  /** `1234,5` */
  decimalComma?: boolean;
  /** Digits on several lines. */
  wrapped?: boolean;
  /** Only an ASCII sign, digits, point and exponent. */
  strict?: boolean;
  /** `(516.90)` */
  accounting?: boolean;
}

export interface FormatOptions {
  /** `+5` */
  plus?: boolean;
  /** No trailing zeros after the point. */
  trim?: boolean;
  /** `3.0` */
  point?: boolean;
  /** `1,234.5` */
  grouped?: boolean;
  /** `1234,5` */
  decimalComma?: boolean;
  /** `1.2345e+3` */
  scientific?: boolean;
  /** Plain for zero and for sizes from 10^-6 to below 10^21, and otherwise scientific and trimmed. */
  general?: boolean;
  /** `FF` */
  upper?: boolean;
  /** `(516.90)` */
  accounting?: boolean;
}

/** How bytes are laid out. The default is unsigned, with the least significant first. */
export interface ByteOptions {
  bigEndian?: boolean;
  /** In two's complement. */
  signed?: boolean;
}

/** @internal */
export const PARSE_FLAGS: Record<keyof ParseOptions, number> = { grouped: 1, decimalComma: 2, wrapped: 4, strict: 8, accounting: 256 };
/** @internal */
export const FORMAT_FLAGS: Record<keyof FormatOptions, number> = {
  plus: 1, trim: 2, point: 4, grouped: 8, decimalComma: 16, scientific: 32, upper: 64, accounting: 256, general: 512,
};
/** @internal */
export const BYTE_FLAGS: Record<keyof ByteOptions, number> = { bigEndian: 1, signed: 2 };

/** @internal An array or a Map, say, would pass for having no options set. */
export function checkOptions(options: unknown): void {
  if (Object.prototype.toString.call(options) !== '[object Object]') throw wrongType('an object of options', options);
}

/** @internal `other` is a name that the caller reads itself. */
export function flagsOf(options: object, flags: Record<string, number>, other?: string): number {
  checkOptions(options);
  let sum = 0;
  for (const name in options) {
    if (name === other) continue;
    const isSet: unknown = Reflect.get(options, name);
    if (!Object.hasOwn(flags, name)) throw new TypeError(`there is no option ${name}`);
    if (typeof isSet !== 'boolean') throw wrongType(`true or false for ${name}`, isSet);
    sum += isSet ? flags[name] : 0;
  }
  return sum;
}
