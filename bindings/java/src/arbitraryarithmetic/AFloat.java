package arbitraryarithmetic;

import static arbitraryarithmetic.Limits.SHORT_DIGITS;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.beans.ConstructorProperties;
import java.beans.Transient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/**
 * An immutable decimal number. Operations that give a number are static methods, and round the exact
 * result once to a {@link Precision}. Without one, results are cut toward zero at 30 places; operands
 * are not. Numbers are equal by value, so 1.5 equals 1.50.
 */
public final class AFloat extends Number implements Comparable<AFloat> {
    private static final long serialVersionUID = 1;
    private static final int PLACES = 30;
    /** As for an exponent in text. */
    private static final int MOST_ZEROS = 10_000_000;
    private static final Precision CUT = Precision.places(PLACES, Rounding.DOWN);
    private static final BigInteger PRIME = BigInteger.valueOf(Integer.MAX_VALUE), TENTH = BigInteger.TEN.modInverse(PRIME);

    /** Its scale is negative only if reflection has set it, as Gson does. */
    private final BigDecimal value;

    public AFloat() { this(BigDecimal.ZERO); }

    @ConstructorProperties("float")
    public AFloat(String text) { this(Limits.isShortAndPlain(text, 1) ? new BigDecimal(text) : Call.parseDecimal(text, 0)); }

    public AFloat(AFloat other) { this(other.value); }

    public AFloat(BigInteger value) { this(new BigDecimal(value)); }

    /** A negative scale is multiplied out. A subclass of BigDecimal could be mutable, so it is copied. */
    public AFloat(BigDecimal value) {
        if (value.getClass() != BigDecimal.class) value = new BigDecimal(value.unscaledValue(), value.scale());
        if (value.scale() < -MOST_ZEROS) throw new ArithmeticException("the exponent is too large");
        if (value.scale() < -SHORT_DIGITS) value = Call.decimal("ap_fixed_set", value);
        this.value = value.scale() < 0 ? value.setScale(0) : value;
    }

    // Unless it is marked, Jackson makes the argument from a double.
    @JsonCreator
    public static AFloat valueOf(BigDecimal value) { return new AFloat(value); }

    public static AFloat valueOf(BigInteger value) { return new AFloat(value); }

    public static AFloat valueOf(AInteger value) { return new AFloat(value.toBigInteger()); }

    public static AFloat valueOf(long value) { return new AFloat(BigDecimal.valueOf(value)); }

    /** 1999 and 2 give 19.99. */
    public static AFloat fromCoefficient(AInteger coefficient, int scale) {
        return new AFloat(new BigDecimal(coefficient.toBigInteger(), scale));
    }

    /** The shortest decimal that reads back as the value: 0.1 for 0.1. */
    public static AFloat fromDouble(double value) { return of("ap_fixed_set_f64", value); }

    /** The shortest decimal that reads back as the float: 19.99 for 19.99f. */
    public static AFloat fromDouble(float value) {
        BigDecimal exact = fromExactDouble(value).value;
        for (int digits = 1; ; ++digits) {
            // At a power of two, the gap to the float above is the wider one.
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal rounded = exact.round(new MathContext(digits, mode));
                if (Float.parseFloat(rounded.toString()) == value) return new AFloat(rounded);
            }
        }
    }

    /** Exact. Java would otherwise round an integer to a float on its way in. */
    public static AFloat fromDouble(long value) { return valueOf(value); }

    /** Every digit of the value: 55 places for 0.1. */
    public static AFloat fromExactDouble(double value) { return of("ap_fixed_set_f64_exact", value); }

    /** Exact. Java would otherwise round a long to a double on its way in. */
    public static AFloat fromExactDouble(long value) { return valueOf(value); }

    @JsonCreator
    public static AFloat parse(String text) { return new AFloat(text); }

    public static AFloat fromText(String text, Parse... flags) { return new AFloat(Call.parseDecimal(text, Parse.bits(flags))); }

    private static AFloat of(String name, Object... operands) { return new AFloat(Call.decimal(name, operands)); }

    /** A null precision would reach the C function as one argument for two. */
    private static AFloat rounded(String name, Precision precision, Object... operands) {
        return of(name, operands, Objects.requireNonNull(precision));
    }

    private boolean isShort() {
        return value.scale() <= SHORT_DIGITS && value.unscaledValue().bitLength() <= Limits.SHORT_DIVISOR_BITS;
    }

    private boolean isNear(AFloat other) { return Math.abs(value.scale() - other.value.scale()) <= SHORT_DIGITS; }

    private static Precision cutFrom(long scale) { return scale <= PLACES ? Precision.EXACT : CUT; }

    public static AFloat add(AFloat a, AFloat b) { return add(a, b, cutFrom(Math.max(a.scale(), b.scale()))); }

    public static AFloat sub(AFloat a, AFloat b) { return sub(a, b, cutFrom(Math.max(a.scale(), b.scale()))); }

    public static AFloat mul(AFloat a, AFloat b) { return mul(a, b, cutFrom((long) a.scale() + b.scale())); }

    public static AFloat div(AFloat a, AFloat b) { return div(a, b, CUT); }

    public static AFloat add(AFloat a, AFloat b, Precision precision) {
        if (a.isNear(b)) return round(new AFloat(a.value.add(b.value)), precision);
        return rounded("ap_fixed_add_rounded", precision, a.value, b.value);
    }

    public static AFloat sub(AFloat a, AFloat b, Precision precision) {
        if (a.isNear(b)) return round(new AFloat(a.value.subtract(b.value)), precision);
        return rounded("ap_fixed_sub_rounded", precision, a.value, b.value);
    }

    public static AFloat mul(AFloat a, AFloat b, Precision precision) {
        if (a.isShort() && b.isShort()) return round(new AFloat(a.value.multiply(b.value)), precision);
        return rounded("ap_fixed_mul", precision, a.value, b.value);
    }

    public static AFloat div(AFloat a, AFloat b, Precision precision) {
        if (b.signum() == 0) throw Limits.divisionByZero();
        if (!a.isShort() || !b.isShort() || !precision.isShort()) return rounded("ap_fixed_div", precision, a.value, b.value);
        return new AFloat(a.value.divide(b.value, (int) precision.scale, precision.rounding.mode));
    }

    public static AFloat round(AFloat x, Precision precision) {
        if (precision == Precision.EXACT) return Objects.requireNonNull(x);
        if (!x.isShort() || !precision.isShort()) return rounded("ap_fixed_round", precision, x.value);
        return new AFloat(x.value.setScale((int) precision.scale, precision.rounding.mode));
    }

    /** a * b + c, rounded once. */
    public static AFloat fma(AFloat a, AFloat b, AFloat c, Precision precision) {
        return rounded("ap_fixed_fma", precision, a.value, b.value, c.value);
    }

    /** At the scale of the step, which is above 0: 7.05 for 7.03 and 0.05. */
    public static AFloat roundToMultiple(AFloat x, AFloat step, Rounding rounding) {
        return of("ap_fixed_round_to_multiple", x.value, step.value, rounding.ordinal());
    }

    /** What whole multiples of b leave: exact, and with the sign of a. */
    public static AFloat rem(AFloat a, AFloat b) { return of("ap_fixed_rem", a.value, b.value); }

    public static AFloat neg(AFloat x) { return new AFloat(x.value.negate()); }

    public static AFloat abs(AFloat x) { return new AFloat(x.value.abs()); }

    /** Without trailing zeros after the point. */
    public static AFloat trim(AFloat x) { return of("ap_fixed_trim", x.value); }

    /** x * 10^places, exactly. */
    public static AFloat shift10(AFloat x, int places) { return new AFloat(x.value.scaleByPowerOfTen(places)); }

    public static AFloat pow(AFloat x, AFloat exponent, Precision precision) {
        return rounded("ap_fixed_pow", precision, x.value, exponent.value);
    }

    public static AFloat root(AFloat x, long degree, Precision precision) {
        return rounded("ap_fixed_root", precision, x.value, Limits.unsigned(degree));
    }

    public static AFloat reciprocal(AFloat x, Precision precision) { return rounded("ap_fixed_reciprocal", precision, x.value); }

    public static AFloat sqrt(AFloat x, Precision precision) { return rounded("ap_fixed_sqrt", precision, x.value); }

    public static AFloat exp(AFloat x, Precision precision) { return rounded("ap_fixed_exp", precision, x.value); }

    public static AFloat ln(AFloat x, Precision precision) { return rounded("ap_fixed_ln", precision, x.value); }

    public static AFloat log2(AFloat x, Precision precision) { return rounded("ap_fixed_log2", precision, x.value); }

    public static AFloat log10(AFloat x, Precision precision) { return rounded("ap_fixed_log10", precision, x.value); }

    public static AFloat sin(AFloat x, Precision precision) { return rounded("ap_fixed_sin", precision, x.value); }

    public static AFloat cos(AFloat x, Precision precision) { return rounded("ap_fixed_cos", precision, x.value); }

    public static AFloat tan(AFloat x, Precision precision) { return rounded("ap_fixed_tan", precision, x.value); }

    public static AFloat asin(AFloat x, Precision precision) { return rounded("ap_fixed_asin", precision, x.value); }

    public static AFloat acos(AFloat x, Precision precision) { return rounded("ap_fixed_acos", precision, x.value); }

    public static AFloat atan(AFloat x, Precision precision) { return rounded("ap_fixed_atan", precision, x.value); }

    public static AFloat sinh(AFloat x, Precision precision) { return rounded("ap_fixed_sinh", precision, x.value); }

    public static AFloat cosh(AFloat x, Precision precision) { return rounded("ap_fixed_cosh", precision, x.value); }

    public static AFloat tanh(AFloat x, Precision precision) { return rounded("ap_fixed_tanh", precision, x.value); }

    public static AFloat expm1(AFloat x, Precision precision) { return rounded("ap_fixed_expm1", precision, x.value); }

    public static AFloat log1p(AFloat x, Precision precision) { return rounded("ap_fixed_log1p", precision, x.value); }

    public static AFloat asinh(AFloat x, Precision precision) { return rounded("ap_fixed_asinh", precision, x.value); }

    public static AFloat acosh(AFloat x, Precision precision) { return rounded("ap_fixed_acosh", precision, x.value); }

    public static AFloat atanh(AFloat x, Precision precision) { return rounded("ap_fixed_atanh", precision, x.value); }

    public static AFloat gamma(AFloat x, Precision precision) { return rounded("ap_fixed_gamma", precision, x.value); }

    public static AFloat lgamma(AFloat x, Precision precision) { return rounded("ap_fixed_lgamma", precision, x.value); }

    public static AFloat erf(AFloat x, Precision precision) { return rounded("ap_fixed_erf", precision, x.value); }

    public static AFloat erfc(AFloat x, Precision precision) { return rounded("ap_fixed_erfc", precision, x.value); }

    public static AFloat zeta(AFloat x, Precision precision) { return rounded("ap_fixed_zeta", precision, x.value); }

    public static AFloat hypot(AFloat x, AFloat y, Precision precision) { return rounded("ap_fixed_hypot", precision, x.value, y.value); }

    /** The angle of the point (x, y). */
    public static AFloat atan2(AFloat y, AFloat x, Precision precision) { return rounded("ap_fixed_atan2", precision, y.value, x.value); }

    /** atan(1 / n). */
    public static AFloat atanReciprocal(long n, Precision precision) { return rounded("ap_fixed_atan_reciprocal", precision, n); }

    public static AFloat pi(Precision precision) { return rounded("ap_fixed_pi", precision); }

    public static AFloat e(Precision precision) { return rounded("ap_fixed_e", precision); }

    public static AFloat phi(Precision precision) { return rounded("ap_fixed_phi", precision); }

    public static AFloat ln2(Precision precision) { return rounded("ap_fixed_ln2", precision); }

    public static AFloat eulerGamma(Precision precision) { return rounded("ap_fixed_euler_gamma", precision); }

    public static AFloat catalan(Precision precision) { return rounded("ap_fixed_catalan", precision); }

    /** floor(log10 |x|), or an ArithmeticException for zero. */
    public long exponent() { return Call.query(new long[1], "ap_fixed_exponent", value)[0]; }

    /** The digits without the point: 1999 for 19.99. */
    public AInteger coefficient() { return new AInteger(toBigDecimal().unscaledValue()); }

    /** The count of decimal places, which is never negative. */
    public int scale() { return Math.max(0, value.scale()); }

    public int signum() { return value.signum(); }

    public BigDecimal toBigDecimal() { return value.scale() < 0 ? new AFloat(value).value : value; }

    /** An ArithmeticException if it is not whole. */
    public BigInteger toBigInteger() { return toInteger(Rounding.UNNECESSARY).toBigInteger(); }

    public AInteger toInteger(Rounding rounding) { return round(this, Precision.places(0, rounding)).coefficient(); }

    // These four narrow without a word, as those of BigDecimal do.
    @Override
    public int intValue() { return value.intValue(); }

    @Override
    public long longValue() { return value.longValue(); }

    @Override
    public float floatValue() { return value.floatValue(); }

    @Override
    public double doubleValue() { return value.doubleValue(); }

    /** The nearest double, or an ArithmeticException if that is infinite. */
    public double toDouble() { return Call.query(new double[1], "ap_fixed_to_f64", value)[0]; }

    /** Without flags, it has every decimal place and no exponent. */
    public String toText(Format... flags) { return Call.format("ap_fixed_format", value, Format.bits(flags)); }

    private boolean isShortToPrint() {
        return 0 <= value.scale() && value.scale() <= SHORT_DIGITS && value.unscaledValue().bitLength() <= Limits.SHORT_PRINT_BITS;
    }

    /** A string, since many readers take a number in JSON for a double. */
    @JsonValue
    private String toJson() { return isShortToPrint() ? value.toPlainString() : toText(); }

    /** Without trailing zeros, but with at least one place. */
    @Transient
    public String getFloat() {
        if (!isShortToPrint()) return toText(Format.TRIM, Format.POINT);
        String text = value.toPlainString();
        if (value.scale() == 0) return text + ".0";
        int end = text.length();
        while (text.charAt(end - 1) == '0' && text.charAt(end - 2) != '.') --end;
        return text.substring(0, end);
    }

    @Override
    public String toString() { return getFloat(); }

    @Override
    public int compareTo(AFloat other) {
        if (value.scale() == other.value.scale() || (isShort() && other.isShort())) return value.compareTo(other.value);
        return Call.query(new int[1], "ap_fixed_cmp", value, other.value)[0];
    }

    @Override
    public boolean equals(Object other) { return other instanceof AFloat && compareTo((AFloat) other) == 0; }

    /** The value modulo a prime, which trailing zeros do not change. */
    @Override
    public int hashCode() {
        long hash = toBigDecimal().unscaledValue().mod(PRIME).longValue(), power = TENTH.longValue();
        for (int rest = scale(); rest > 0; rest /= 2, power = power * power % Integer.MAX_VALUE) {
            if (rest % 2 == 1) hash = hash * power % Integer.MAX_VALUE;
        }
        return (int) hash;
    }

    private Object readResolve() { return new AFloat(value); }
}
