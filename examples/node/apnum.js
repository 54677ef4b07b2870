// apnum from Node.js, through koffi. Copy this file and add the functions that you need.
// The library is looked for in APNUM_LIBRARY, and otherwise wherever the system finds libraries.
'use strict';

const libraryName = { darwin: 'libapnum.0.dylib', win32: 'apnum.dll' }[process.platform] ?? 'libapnum.so.0';
const lib = require('koffi').load(process.env.APNUM_LIBRARY ?? libraryName);
const declare = (name, parameters) => lib.func(`int32_t ${name}(${parameters})`);
const statusMessage = lib.func('const char *ap_status_message(int32_t)');

const INVALID_DIGIT = 2, OUT_OF_MEMORY = 7, BUFFER_TOO_SMALL = 10;
const Rounding = Object.freeze({
  DOWN: 0, UP: 1, FLOOR: 2, CEILING: 3, HALF_UP: 4, HALF_DOWN: 5, HALF_EVEN: 6, ZERO_FIVE_UP: 7, UNNECESSARY: 8,
});

/** Throws what BigInt would: SyntaxError for bad text, and otherwise RangeError. */
function check(status) {
  if (status === 0) return;
  const error = new (status === INVALID_DIGIT ? SyntaxError : RangeError)(statusMessage(status));
  throw Object.assign(error, { status });
}

/** Makes handles that are freed after their owner has been collected. */
function handlesOf(type) {
  const make = lib.func(`void *${type}_new()`);
  const registry = new FinalizationRegistry(lib.func(`void ${type}_free(void *)`));
  return (owner) => {
    const handle = make() ?? check(OUT_OF_MEMORY);
    registry.register(owner, handle);
    return handle;
  };
}

/** Calls a `format` function twice: for the size, and for the text. */
function formatted(format, ...leading) {
  const needed = [0];
  const status = format(...leading, null, 0, needed);
  if (status !== BUFFER_TOO_SMALL) check(status);
  const buffer = Buffer.allocUnsafe(needed[0]);
  check(format(...leading, buffer, buffer.length, needed));
  return buffer.toString('latin1', 0, needed[0] - 1);
}

const THREE = 'void *, void *, void *', ROUND = 'int64_t, int32_t', OUTPUT = 'void *, size_t, _Out_ size_t *';
const int = {
  handle: handlesOf('ap_int'),
  parse: declare('ap_int_parse', 'void *, const void *, size_t, uint32_t, uint32_t, void *'),
  format: declare('ap_int_format', `void *, uint32_t, uint32_t, ${OUTPUT}`),
  cmp: declare('ap_int_cmp', 'void *, void *, _Out_ int32_t *'),
};
const fixed = {
  handle: handlesOf('ap_fixed'),
  parse: declare('ap_fixed_parse', 'void *, const void *, size_t, uint32_t, void *'),
  format: declare('ap_fixed_format', `void *, uint32_t, ${OUTPUT}`),
  add: declare('ap_fixed_add', THREE),
  sub: declare('ap_fixed_sub', THREE),
  mul: declare('ap_fixed_mul', `${THREE}, ${ROUND}`),
  div: declare('ap_fixed_div', `${THREE}, ${ROUND}`),
  pi: declare('ap_fixed_pi', `void *, ${ROUND}`),
};
for (const name of ['add', 'sub', 'mul', 'div', 'rem', 'gcd']) int[name] = declare(`ap_int_${name}`, THREE);

/** An immutable integer. Its operands may be anything that the constructor takes. */
class Int {
  #handle = int.handle(this);

  /** From decimal text, a BigInt, or a whole number. */
  constructor(value) {
    if (value === undefined) return;
    // Hexadecimal takes linear time on both sides.
    const [text, base] = typeof value === 'string' ? [value, 10] : [BigInt(value).toString(16), 16];
    const bytes = Buffer.from(text);
    check(int.parse(this.#handle, bytes, bytes.length, base, 0, null));
  }

  static #of(value) { return (value instanceof Int ? value : new Int(value)).#handle; }

  #with(operation, other) {
    const result = new Int();
    check(operation(result.#handle, this.#handle, Int.#of(other)));
    return result;
  }

  add(other) { return this.#with(int.add, other); }
  sub(other) { return this.#with(int.sub, other); }
  mul(other) { return this.#with(int.mul, other); }
  /** Toward zero, as BigInt divides. */
  div(other) { return this.#with(int.div, other); }
  rem(other) { return this.#with(int.rem, other); }
  gcd(other) { return this.#with(int.gcd, other); }

  /** -1, 0 or 1. */
  compare(other) {
    const order = [0];
    check(int.cmp(this.#handle, Int.#of(other), order));
    return order[0];
  }

  toString(base = 10) { return formatted(int.format, this.#handle, base, 0); }

  toBigInt() {
    const text = this.toString(16);
    return text[0] === '-' ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
  }
}

/** An immutable decimal number. Sums are exact; the rest take a scale and a rounding mode. */
class Fixed {
  #handle = fixed.handle(this);

  /** From text, or from anything whose text is a number. */
  constructor(value) {
    if (value === undefined) return;
    const bytes = Buffer.from(String(value));
    check(fixed.parse(this.#handle, bytes, bytes.length, 0, null));
  }

  static #make(operation, operands, ...rest) {
    const result = new Fixed();
    const handles = operands.map((value) => (value instanceof Fixed ? value : new Fixed(value)).#handle);
    check(operation(result.#handle, ...handles, ...rest));
    return result;
  }

  static pi(scale, rounding = Rounding.HALF_EVEN) { return Fixed.#make(fixed.pi, [], scale, rounding); }
  add(other) { return Fixed.#make(fixed.add, [this, other]); }
  sub(other) { return Fixed.#make(fixed.sub, [this, other]); }
  mul(other, scale, rounding = Rounding.HALF_EVEN) { return Fixed.#make(fixed.mul, [this, other], scale, rounding); }
  div(other, scale, rounding = Rounding.HALF_EVEN) { return Fixed.#make(fixed.div, [this, other], scale, rounding); }
  toString() { return formatted(fixed.format, this.#handle, 0); }
}

module.exports = { Fixed, Int, Rounding };
