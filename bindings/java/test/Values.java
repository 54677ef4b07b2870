import static arbitraryarithmetic.Precision.EXACT;
import static arbitraryarithmetic.Precision.places;
import static arbitraryarithmetic.Precision.significant;

import arbitraryarithmetic.*;
import java.io.*;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.*;
import java.util.function.Supplier;

/** The classes against BigInteger, BigDecimal and Math. */
public class Values {
    static final Random RANDOM = new Random(1);

    static void same(Object found, Object expected) {
        if (!found.equals(expected)) throw new AssertionError(found + " for " + expected);
    }

    static void is(AInteger found, BigInteger expected) { same(found.toBigInteger(), expected); }

    static void is(AFloat found, BigDecimal expected) { same(found.toBigDecimal(), expected.setScale(Math.max(0, expected.scale()))); }

    static void refused(Class<? extends Exception> kind, Runnable... calls) {
        for (int i = 0; i < calls.length; ++i) {
            try {
                calls[i].run();
            } catch (RuntimeException error) {
                same(error.getClass(), kind);
                continue;
            }
            throw new AssertionError("call " + i + " threw no " + kind);
        }
    }

    static int pick(int... choices) { return choices[RANDOM.nextInt(choices.length)]; }

    /** On both sides of each length at which the library takes over. */
    static BigInteger integer() {
        int bits = pick(0, 1, 4, 64, 256, 257, 1000, 1001, 2100, 3000, 3001, 8000, 8001);
        BigInteger size = RANDOM.nextInt(3) == 0 ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE) : new BigInteger(bits, RANDOM);
        return RANDOM.nextBoolean() ? size : size.negate();
    }

    static RoundingMode mode() { return RoundingMode.values()[RANDOM.nextInt(7)]; }

    static void integers() {
        BigInteger a = integer(), b = integer();
        AInteger x = new AInteger(a.toString()), y = AInteger.valueOf(b);
        int n = RANDOM.nextInt(70), base = 2 + n / 2;
        is(AInteger.add(x, y), a.add(b));
        is(AInteger.sub(x, y), a.subtract(b));
        is(AInteger.mul(x, y), a.multiply(b));
        is(AInteger.pow(x, n % 9), a.pow(n % 9));
        is(AInteger.gcd(x, y), a.gcd(b));
        is(AInteger.xor(AInteger.and(x, y), AInteger.or(AInteger.not(x), y)), a.and(b).xor(a.not().or(b)));
        is(AInteger.shr(AInteger.shl(AInteger.neg(x), 3), n), a.negate().shiftLeft(3).shiftRight(n));
        is(AInteger.setBit(x, n, b.signum() > 0), b.signum() > 0 ? a.setBit(n) : a.clearBit(n));
        is(AInteger.fromText(a.toString(base), base), a);
        same(List.of(x.toString(), x.toText(base), x.digits()), List.of(a.toString(), a.toString(base), (long) a.abs().toString().length()));
        same(List.of(x.compareTo(y), x.equals(y), x.hashCode()), List.of(a.compareTo(b), a.equals(b), new AInteger(a).hashCode()));
        if (b.signum() == 0) return;
        is(AInteger.div(x, y), a.divide(b));
        is(AInteger.rem(x, y), a.remainder(b));
        is(AInteger.mod(x, y), a.mod(b.abs()));
        is(AInteger.lcm(x, y), a.multiply(b).abs().divide(a.gcd(b)));
        is(AInteger.modPow(x, AInteger.valueOf(n), y), a.modPow(BigInteger.valueOf(n), b.abs()));
        RoundingMode mode = mode();
        BigInteger q = new BigDecimal(a).divide(new BigDecimal(b), 0, mode).toBigInteger();
        same(List.of(AInteger.divRem(x, y, Rounding.of(mode))), List.of(new AInteger(q), new AInteger(a.subtract(q.multiply(b)))));
        AInteger[] bezout = AInteger.gcdExt(x, y);
        is(AInteger.add(AInteger.mul(bezout[1], x), AInteger.mul(bezout[2], y)), a.gcd(b));
    }

    static void decimals() {
        Supplier<BigDecimal> decimal = () -> new BigDecimal(integer(), pick(0, 1, 2, 15, 16, 30, 31, 600, 601, 1300));
        BigDecimal a = decimal.get(), b = decimal.get();
        AFloat x = new AFloat(a.toPlainString()), y = AFloat.valueOf(b);
        RoundingMode mode = mode();
        int scale = pick(-2, 0, 1, 30, 600, 601);
        Precision to = places(scale, Rounding.of(mode));
        is(AFloat.add(x, y, EXACT), a.add(b));
        is(AFloat.sub(x, y, to), a.subtract(b).setScale(scale, mode));
        is(AFloat.mul(x, y, to), a.multiply(b).setScale(scale, mode));
        is(AFloat.mul(x, y, EXACT), a.multiply(b));
        is(AFloat.shift10(x, scale), a.scaleByPowerOfTen(scale));
        is(x.toInteger(Rounding.of(mode)), a.setScale(0, mode).toBigInteger());
        same(AFloat.add(x, y), new AFloat(a.add(b).setScale(30, RoundingMode.DOWN)));
        same(AFloat.mul(x, y), new AFloat(a.multiply(b).setScale(30, RoundingMode.DOWN)));
        AFloat longer = AFloat.round(x, places(x.scale() + 5));
        same(List.of(x.compareTo(y), longer.hashCode(), longer.toString()), List.of(a.compareTo(b), x.hashCode(), x.toText(Format.TRIM, Format.POINT)));
        same(x.toText(), a.toPlainString());
        if (b.signum() == 0) return;
        is(AFloat.div(x, y, to), a.divide(b, scale, mode));
        is(AFloat.rem(x, y), a.subtract(b.multiply(a.divide(b, 0, RoundingMode.DOWN))));
        same(AFloat.div(x, y, significant(9, Rounding.of(mode))), new AFloat(a.divide(b, new MathContext(9, mode))));
    }

    static void near(AFloat found, double expected) { is(found, new BigDecimal(expected).round(new MathContext(12))); }

    static void functions() throws ReflectiveOperationException {
        AFloat x = new AFloat("0.375"), y = new AFloat("1.75");
        Precision to = significant(12);
        for (String name : "sqrt exp log10 sin cos tan asin acos atan sinh cosh tanh expm1 log1p".split(" ")) {
            near((AFloat) AFloat.class.getMethod(name, AFloat.class, Precision.class).invoke(null, x, to),
                    (double) Math.class.getMethod(name, double.class).invoke(null, 0.375));
        }
        near(AFloat.gamma(x, to), 2.37043618442);
        near(AFloat.lgamma(x, to), 0.863073982271);
        near(AFloat.erf(x, to), 0.404116909435);
        near(AFloat.erfc(x, to), 0.595883090565);
        near(AFloat.zeta(x, to), -1.07008792594);
        near(AFloat.asinh(x, to), 0.366724604230);
        near(AFloat.atanh(x, to), 0.394228680182);
        near(AFloat.acosh(y, to), 1.1588103604299);
        near(AFloat.hypot(x, y, to), Math.hypot(0.375, 1.75));
        near(AFloat.eulerGamma(to), 0.5772156649015);
        near(AFloat.catalan(to), 0.9159655941772);
        is(AFloat.fma(x, y, y, Precision.EXACT), new BigDecimal("2.40625"));
        is(AFloat.roundToMultiple(x, new AFloat("0.05"), Rounding.DOWN), new BigDecimal("0.35"));
        if (x.exponent() != -1 || !AFloat.shift10(x, -9).toText(Format.GENERAL).equals("3.75e-10")) throw new AssertionError();
        near(AFloat.ln(x, to), Math.log(0.375));
        near(AFloat.log2(x, to), Math.log(0.375) / Math.log(2));
        near(AFloat.reciprocal(x, to), 1 / 0.375);
        near(AFloat.pow(x, y, to), Math.pow(0.375, 1.75));
        near(AFloat.root(x, 3, to), Math.cbrt(0.375));
        near(AFloat.atan2(x, y, to), Math.atan2(0.375, 1.75));
        near(AFloat.atanReciprocal(5, to), Math.atan(0.2));
        near(AFloat.pi(to), Math.PI);
        near(AFloat.e(to), Math.E);
        near(AFloat.phi(to), (1 + Math.sqrt(5)) / 2);
        near(AFloat.ln2(to), Math.log(2));
    }

    /** Java widens a float or a long to a double unasked. */
    static void machineNumbers() {
        is(AFloat.fromDouble(19.99f), new BigDecimal("19.99"));
        is(AFloat.fromDouble(Float.valueOf(-0.01f)), new BigDecimal("-0.01"));
        is(AFloat.fromDouble(-0f), BigDecimal.ZERO);
        is(AFloat.fromDouble(Float.MIN_VALUE), new BigDecimal("1e-45"));
        is(AFloat.fromDouble(Float.MAX_VALUE), new BigDecimal("3.4028235e38"));
        // The nearest decimal of eight digits is 1.5474250e26, which reads back as the float below.
        is(AFloat.fromDouble(0x1p87f), new BigDecimal("1.5474251e26"));
        for (int i = 0; i < 1000; ++i) {
            // Any six digits survive a float.
            BigDecimal six = BigDecimal.valueOf(RANDOM.nextInt(2_000_000) - 1_000_000, RANDOM.nextInt(60) - 30);
            is(AFloat.fromDouble(Float.parseFloat(six.toString())), six.stripTrailingZeros());
            float any = Float.intBitsToFloat(RANDOM.nextInt(0x7f80_0000));
            same(Float.parseFloat(AFloat.fromDouble(any).toString()), any);
        }
        is(AFloat.fromExactDouble(19.99f), new BigDecimal("19.9899997711181640625"));
        is(AFloat.fromDouble(16_777_217), new BigDecimal("16777217"));
        for (long n : new long[] {(1L << 53) + 1, Long.MAX_VALUE, Long.MIN_VALUE}) {
            is(AInteger.fromDouble(n), BigInteger.valueOf(n));
            is(AFloat.fromDouble(n), BigDecimal.valueOf(n));
            is(AFloat.fromExactDouble(n), BigDecimal.valueOf(n));
        }
        refused(ArithmeticException.class, () -> AFloat.fromDouble(Float.NaN), () -> AFloat.fromDouble(Float.NEGATIVE_INFINITY));
    }

    static void theRest() throws IOException, ClassNotFoundException {
        AInteger n = AInteger.valueOf(-256), seven = new AInteger("7");
        same(List.of(AInteger.factorial(5), AInteger.fibonacci(12), AInteger.binomial(52, 5), AInteger.nextPrime(seven), AInteger.root(n, 3),
                AInteger.sqrt(seven), AInteger.modInverse(n, seven), AInteger.fromDouble(-2.7)).toString(), "[120, 144, 2598960, 11, -6, 2, 5, -2]");
        same(List.of(n.bitLength(), n.countOnes(), n.trailingZeros(), n.bits(4), n.toLong(), n.toDouble(), AInteger.jacobi(n, seven),
                seven.isProbablePrime()).toString(), "[9, 1, 8, 16, -256, -256.0, -1, true]");
        same(List.of(AInteger.lucas(10), AInteger.primorial(10), AInteger.multifactorial(9, 2), AInteger.binomial(n, 2), AInteger.previousPrime(seven),
                List.of(AInteger.removeFactor(n, AInteger.valueOf(8))), n.isSquare(), AInteger.neg(n).isPerfectPower()).toString(),
                "[123, 210, 945, 32896, 5, [-4, 2], false, true]");
        AFloat loss = AFloat.fromText("(1,234.50)", Parse.GROUPED, Parse.ACCOUNTING);
        same(List.of(loss.toText(Format.SCIENTIFIC), AFloat.trim(loss).scale(), loss.toDouble(), AFloat.round(loss, places(-1, Rounding.ZERO_FIVE_UP)),
                AFloat.fromDouble(0.1), AFloat.fromCoefficient(seven, -2)).toString(), "[-1.23450e+3, 1, -1234.5, -1230.0, 0.1, 700.0]");
        is(AFloat.fromExactDouble(0.1), new BigDecimal(0.1));
        same(new HashSet<>(List.of(new AFloat("5.002"), new AFloat("5.0020"), new AFloat("5002e-3"), new AFloat("5"))).size(), 2);
        same(new RandomIntegers(5).digits(40), new RandomIntegers(5).digits(40));
        same(new RandomIntegers(5).below(AInteger.valueOf(1)), new AInteger());

        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        new ObjectOutputStream(stored).writeObject(List.of(n, loss));
        same(new ObjectInputStream(new ByteArrayInputStream(stored.toByteArray())).readObject(), List.of(n, loss));

        refused(ArithmeticException.class, () -> AInteger.rem(n, new AInteger()), () -> AInteger.sqrt(n), () -> AFloat.sqrt(AFloat.abs(loss), EXACT),
                loss::toBigInteger, AInteger.pow(n, 9)::toLong, AInteger.pow(n, 900)::toDouble, () -> AFloat.fromDouble(Double.NaN),
                () -> AInteger.pow(n, 1L << 40), () -> new AFloat(new BigDecimal("1e999999999")));
        refused(IllegalArgumentException.class, () -> AInteger.pow(n, -1), () -> AInteger.shl(n, -1), () -> AInteger.factorial(-1),
                () -> n.toText(37), () -> significant(0), () -> Settings.setThreads(-1));
        refused(NumberFormatException.class, () -> new AInteger("-"), () -> new AInteger("1.0"), () -> new AFloat("1.2.3"), () -> new AFloat(""));
        refused(NullPointerException.class, () -> AFloat.pi(null), () -> AFloat.round(null, EXACT), () -> AInteger.divRem(n, seven, null));

        Settings.setThreads(2);
        Settings.setMaxDigits(100);
        Settings.releaseCaches();
        same(List.of(Settings.threads(), Settings.maxDigits(), Settings.cpuPath().isEmpty(), Settings.version().isEmpty()), List.of(2, 100L, false, false));
    }

    public static void main(String[] args) throws Exception {
        for (int i = 0; i < 400; ++i) {
            integers();
            decimals();
        }
        functions();
        machineNumbers();
        theRest();
        System.out.println("passed");
    }
}
