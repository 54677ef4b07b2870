package arbitraryarithmetic;

import com.sun.jna.Pointer;

/** An immutable decimal number. Results are cut toward zero at 30 places; operands are not. */
public final class AFloat {
    private static final long PLACES = 30;
    private final Apnum.Handle handle;

    public AFloat() { this(zero()); }

    public AFloat(String text) {
        this(zero().parse((r, bytes, length, offset) -> Apnum.ap_fixed_parse(r, bytes, length, 0, offset), text));
    }

    public AFloat(AFloat other) { this(other.handle); }

    private AFloat(Apnum.Handle handle) { this.handle = handle; }

    private static Apnum.Handle zero() { return new Apnum.Handle(Apnum.ap_fixed_new(), Apnum::ap_fixed_free); }

    private static AFloat of(Apnum.Operation operation, AFloat a, AFloat b) {
        return new AFloat(zero().set(operation, a.handle, b.handle));
    }

    private static int cut(Pointer r, int status) {
        return status != 0 ? status : Apnum.ap_fixed_round(r, r, PLACES, Apnum.ROUND_DOWN);
    }

    public static AFloat parse(String text) { return new AFloat(text); }

    public static AFloat add(AFloat a, AFloat b) { return of((r, x, y) -> cut(r, Apnum.ap_fixed_add(r, x, y)), a, b); }

    public static AFloat sub(AFloat a, AFloat b) { return of((r, x, y) -> cut(r, Apnum.ap_fixed_sub(r, x, y)), a, b); }

    public static AFloat mul(AFloat a, AFloat b) {
        return of((r, x, y) -> Apnum.ap_fixed_mul(r, x, y, PLACES, Apnum.ROUND_DOWN), a, b);
    }

    public static AFloat div(AFloat a, AFloat b) {
        return of((r, x, y) -> Apnum.ap_fixed_div(r, x, y, PLACES, Apnum.ROUND_DOWN), a, b);
    }

    /** Without trailing zeros, but with at least one place. */
    public String getFloat() {
        int flags = Apnum.FORMAT_TRIM | Apnum.FORMAT_POINT;
        return handle.format((x, buffer, size, needed) -> Apnum.ap_fixed_format(x, flags, buffer, size, needed));
    }

    @Override
    public String toString() { return getFloat(); }
}
