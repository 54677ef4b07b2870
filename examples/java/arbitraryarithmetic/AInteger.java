package arbitraryarithmetic;

/** An immutable integer of any size. Text that is no integer throws NumberFormatException. */
public final class AInteger {
    private final Apnum.Handle handle;

    public AInteger() { this(zero()); }

    public AInteger(String text) {
        this(zero().parse((r, bytes, length, offset) -> Apnum.ap_int_parse(r, bytes, length, 10, 0, offset), text));
    }

    public AInteger(AInteger other) { this(other.handle); }

    private AInteger(Apnum.Handle handle) { this.handle = handle; }

    private static Apnum.Handle zero() { return new Apnum.Handle(Apnum.ap_int_new(), Apnum::ap_int_free); }

    private static AInteger of(Apnum.Operation operation, AInteger a, AInteger b) {
        return new AInteger(zero().set(operation, a.handle, b.handle));
    }

    public static AInteger parse(String text) { return new AInteger(text); }

    public static AInteger add(AInteger a, AInteger b) { return of(Apnum::ap_int_add, a, b); }

    public static AInteger sub(AInteger a, AInteger b) { return of(Apnum::ap_int_sub, a, b); }

    public static AInteger mul(AInteger a, AInteger b) { return of(Apnum::ap_int_mul, a, b); }

    /** Toward zero. */
    public static AInteger div(AInteger a, AInteger b) { return of(Apnum::ap_int_div, a, b); }

    public String getInteger() {
        return handle.format((x, buffer, size, needed) -> Apnum.ap_int_format(x, 10, 0, buffer, size, needed));
    }

    @Override
    public String toString() { return getInteger(); }
}
