package arbitraryarithmetic;

import static arbitraryarithmetic.Limits.unsigned;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.beans.ConstructorProperties;
import java.beans.Transient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable integer of any size. Operations that give a number are static methods. Text that is no
 * integer throws NumberFormatException, and an operation with no result ArithmeticException.
 */
public final class AInteger extends Number implements Comparable<AInteger> {
    private static final long serialVersionUID = 1;

    private final BigInteger value;

    public AInteger() { this(BigInteger.ZERO); }

    @ConstructorProperties("integer")
    public AInteger(String text) {
        this(Limits.isShortAndPlain(text, 0) ? new BigInteger(text) : Call.parseInteger(text, 10, 0));
    }

    public AInteger(AInteger other) { this(other.value); }

    /** A subclass of BigInteger could be mutable, so it is copied. */
    public AInteger(BigInteger value) {
        this.value = value.getClass() == BigInteger.class ? value : new BigInteger(value.toByteArray());
    }

    public static AInteger valueOf(BigInteger value) { return new AInteger(value); }

    public static AInteger valueOf(long value) { return new AInteger(BigInteger.valueOf(value)); }

    /** Toward zero. */
    public static AInteger fromDouble(double value) { return of("ap_int_set_f64", value); }

    /** Exact. Java would otherwise round a long to a double on its way in. */
    public static AInteger fromDouble(long value) { return valueOf(value); }

    @JsonCreator
    public static AInteger parse(String text) { return new AInteger(text); }

    /** The base is from 2 to 36, or 0 for decimal unless there is a 0x, 0o or 0b prefix. */
    public static AInteger fromText(String text, int base, Parse... flags) {
        return new AInteger(Call.parseInteger(text, base, Parse.bits(flags)));
    }

    /** To make a BigInteger, Jackson would cut off a fraction. */
    @JsonCreator
    private static AInteger fromJson(BigDecimal number) { return new AFloat(number).toInteger(Rounding.UNNECESSARY); }

    private static AInteger of(String name, Object... operands) { return new AInteger(Call.integer(name, operands)); }

    private static AInteger[] all(BigInteger[] values) { return Arrays.stream(values).map(AInteger::new).toArray(AInteger[]::new); }

    public static AInteger neg(AInteger x) { return new AInteger(x.value.negate()); }

    public static AInteger abs(AInteger x) { return new AInteger(x.value.abs()); }

    public static AInteger add(AInteger a, AInteger b) { return new AInteger(a.value.add(b.value)); }

    public static AInteger sub(AInteger a, AInteger b) { return new AInteger(a.value.subtract(b.value)); }

    public static AInteger mul(AInteger a, AInteger b) {
        boolean isShort = b.value.bitLength() <= Limits.SHORT_FACTOR_BITS || a.value.bitLength() <= Limits.SHORT_FACTOR_BITS;
        return isShort ? new AInteger(a.value.multiply(b.value)) : of("ap_int_mul", a.value, b.value);
    }

    private boolean isShortDivisor() {
        if (value.signum() == 0) throw Limits.divisionByZero();
        return value.bitLength() <= Limits.SHORT_DIVISOR_BITS;
    }

    /** Toward zero. */
    public static AInteger div(AInteger a, AInteger b) {
        return b.isShortDivisor() ? new AInteger(a.value.divide(b.value)) : of("ap_int_div", a.value, b.value);
    }

    /** With the sign of a. */
    public static AInteger rem(AInteger a, AInteger b) {
        return b.isShortDivisor() ? new AInteger(a.value.remainder(b.value)) : of("ap_int_rem", a.value, b.value);
    }

    /** From 0 up, whatever the signs. */
    public static AInteger mod(AInteger a, AInteger m) {
        return m.isShortDivisor() ? new AInteger(a.value.mod(m.value.abs())) : of("ap_int_mod", a.value, m.value);
    }

    /** The rounded quotient, and what it leaves. */
    public static AInteger[] divRem(AInteger a, AInteger b, Rounding rounding) {
        if (rounding == Rounding.DOWN && b.isShortDivisor()) return all(a.value.divideAndRemainder(b.value));
        return all(Call.integers(2, "ap_int_div_rem", a.value, b.value, rounding.ordinal()));
    }

    public static AInteger pow(AInteger x, long exponent) {
        boolean isShort = unsigned(exponent) <= 1000 && exponent * x.value.bitLength() <= Limits.SHORT_FACTOR_BITS;
        return isShort ? new AInteger(x.value.pow((int) exponent)) : of("ap_int_pow", x.value, exponent);
    }

    /** Toward zero. */
    public static AInteger sqrt(AInteger x) { return of("ap_int_sqrt", x.value); }

    /** Toward zero. */
    public static AInteger root(AInteger x, long degree) { return of("ap_int_root", x.value, unsigned(degree)); }

    public static AInteger gcd(AInteger a, AInteger b) {
        boolean isShort = Math.max(a.value.bitLength(), b.value.bitLength()) <= 256;
        return isShort ? new AInteger(a.value.gcd(b.value)) : of("ap_int_gcd", a.value, b.value);
    }

    public static AInteger lcm(AInteger a, AInteger b) { return of("ap_int_lcm", a.value, b.value); }

    /** {g, s, t}, where g is the gcd and s * a + t * b = g. */
    public static AInteger[] gcdExt(AInteger a, AInteger b) { return all(Call.integers(3, "ap_int_gcd_ext", a.value, b.value)); }

    /** From 0 up. */
    public static AInteger modInverse(AInteger x, AInteger m) { return of("ap_int_mod_inverse", x.value, m.value); }

    /** From 0 up. Its time depends on the values, so it is not for secrets. */
    public static AInteger modPow(AInteger x, AInteger exponent, AInteger m) {
        return of("ap_int_mod_pow", x.value, exponent.value, m.value);
    }

    public static int jacobi(AInteger a, AInteger m) { return Call.query(new int[1], "ap_int_jacobi", a.value, m.value)[0]; }

    public static AInteger nextPrime(AInteger x) { return of("ap_int_next_prime", x.value); }

    public static AInteger previousPrime(AInteger x) { return of("ap_int_previous_prime", x.value); }

    /** {x divided by the factor as often as that is exact, how often}. */
    public static AInteger[] removeFactor(AInteger x, AInteger factor) {
        long[] count = {0};
        return new AInteger[] {of("ap_int_remove_factor", count, x.value, factor.value), valueOf(count[0])};
    }

    /** The product of the primes up to n. */
    public static AInteger primorial(long n) { return of("ap_int_primorial", unsigned(n)); }

    /** n * (n - step) * ..., while the factors are positive. */
    public static AInteger multifactorial(long n, long step) { return of("ap_int_multifactorial", unsigned(n), unsigned(step)); }

    /** Counting from 2, 1, 3, 4. */
    public static AInteger lucas(long n) { return of("ap_int_lucas", unsigned(n)); }

    public static AInteger factorial(long n) { return of("ap_int_factorial", unsigned(n)); }

    /** Counting from 0, 1, 1, 2. */
    public static AInteger fibonacci(long n) { return of("ap_int_fibonacci", unsigned(n)); }

    public static AInteger binomial(long n, long k) { return of("ap_int_binomial", unsigned(n), unsigned(k)); }

    public static AInteger binomial(AInteger n, long k) { return of("ap_int_binomial_of", n.value, unsigned(k)); }

    public static AInteger not(AInteger x) { return new AInteger(x.value.not()); }

    public static AInteger and(AInteger a, AInteger b) { return new AInteger(a.value.and(b.value)); }

    public static AInteger or(AInteger a, AInteger b) { return new AInteger(a.value.or(b.value)); }

    public static AInteger xor(AInteger a, AInteger b) { return new AInteger(a.value.xor(b.value)); }

    public static AInteger shl(AInteger x, int count) { return new AInteger(x.value.shiftLeft((int) unsigned(count))); }

    /** Toward negative infinity. */
    public static AInteger shr(AInteger x, int count) { return new AInteger(x.value.shiftRight((int) unsigned(count))); }

    /** In two's complement. */
    public static AInteger setBit(AInteger x, int index, boolean bit) {
        return x.testBit(index) == bit ? x : new AInteger(x.value.flipBit(index));
    }

    /** In two's complement. */
    public boolean testBit(int index) { return value.testBit((int) unsigned(index)); }

    /** The 64 bits of the absolute value from the offset up. */
    public long bits(int offset) { return shr(abs(this), offset).value.longValue(); }

    /** Of the absolute value, unlike BigInteger's. */
    public int bitLength() { return value.abs().bitLength(); }

    /** Of the absolute value. */
    public int countOnes() { return value.abs().bitCount(); }

    /** How many times 2 divides it; 0 for zero. */
    public int trailingZeros() { return Math.max(0, value.getLowestSetBit()); }

    /** The count of decimal digits; 1 for zero. */
    public long digits() { return Call.query(new long[1], "ap_int_digits", value)[0]; }

    /** By the Baillie-PSW test. */
    @Transient
    public boolean isProbablePrime() { return Call.query(new int[1], "ap_int_is_probable_prime", value)[0] == 1; }

    @Transient
    public boolean isSquare() { return Call.query(new int[1], "ap_int_is_square", value)[0] == 1; }

    @Transient
    public boolean isPerfectPower() { return Call.query(new int[1], "ap_int_is_perfect_power", value)[0] == 1; }

    public int signum() { return value.signum(); }

    public BigInteger toBigInteger() { return value; }

    /** An ArithmeticException if it does not fit. */
    public long toLong() { return value.longValueExact(); }

    // These four narrow without a word, as those of BigInteger do.
    @Override
    public int intValue() { return value.intValue(); }

    @Override
    public long longValue() { return value.longValue(); }

    @Override
    public float floatValue() { return value.floatValue(); }

    @Override
    public double doubleValue() { return value.doubleValue(); }

    /** The nearest double, or an ArithmeticException if that is infinite. */
    public double toDouble() {
        if (Double.isInfinite(value.doubleValue())) throw new ArithmeticException("too large for a double");
        return value.doubleValue();
    }

    public String toText(int base, Format... flags) { return Call.format("ap_int_format", value, base, Format.bits(flags)); }

    @Transient
    public String getInteger() { return value.bitLength() <= Limits.SHORT_PRINT_BITS ? value.toString() : toText(10); }

    @Override
    @JsonValue
    public String toString() { return getInteger(); }

    @Override
    public int compareTo(AInteger other) { return value.compareTo(other.value); }

    @Override
    public boolean equals(Object other) { return other instanceof AInteger && value.equals(((AInteger) other).value); }

    @Override
    public int hashCode() { return value.hashCode(); }

    private Object readResolve() { return new AInteger(Objects.requireNonNull(value)); }
}
