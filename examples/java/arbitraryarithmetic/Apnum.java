package arbitraryarithmetic;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** The C functions that the classes use. Add others as they stand in apnum.h; size_t is long. */
final class Apnum {
    static final int ROUND_DOWN = 0, FORMAT_TRIM = 2, FORMAT_POINT = 4;
    private static final int DIVISION_BY_ZERO = 1, INVALID_DIGIT = 2, OUT_OF_MEMORY = 7, BUFFER_TOO_SMALL = 10;
    private static final Cleaner CLEANER = Cleaner.create();

    static {
        Native.register("apnum");
    }

    private Apnum() {}

    static native String ap_status_message(int status);

    static native Pointer ap_int_new();
    static native void ap_int_free(Pointer x);
    static native int ap_int_parse(Pointer r, byte[] text, long length, int base, int flags, long[] offset);
    static native int ap_int_format(Pointer x, int base, int flags, byte[] buffer, long size, long[] needed);
    static native int ap_int_add(Pointer r, Pointer a, Pointer b);
    static native int ap_int_sub(Pointer r, Pointer a, Pointer b);
    static native int ap_int_mul(Pointer r, Pointer a, Pointer b);
    static native int ap_int_div(Pointer r, Pointer a, Pointer b);

    static native Pointer ap_fixed_new();
    static native void ap_fixed_free(Pointer x);
    static native int ap_fixed_parse(Pointer r, byte[] text, long length, int flags, long[] offset);
    static native int ap_fixed_format(Pointer x, int flags, byte[] buffer, long size, long[] needed);
    static native int ap_fixed_add(Pointer r, Pointer a, Pointer b);
    static native int ap_fixed_sub(Pointer r, Pointer a, Pointer b);
    static native int ap_fixed_round(Pointer r, Pointer x, long scale, int rounding);
    static native int ap_fixed_mul(Pointer r, Pointer a, Pointer b, long scale, int rounding);
    static native int ap_fixed_div(Pointer r, Pointer a, Pointer b, long scale, int rounding);

    static void check(int status) {
        if (status == DIVISION_BY_ZERO) throw new ArithmeticException("Division by zero Error");
        if (status == OUT_OF_MEMORY) throw new OutOfMemoryError("apnum");
        if (status != 0) throw new ArithmeticException(ap_status_message(status));
    }

    interface Operation { int apply(Pointer r, Pointer a, Pointer b); }
    interface Parser { int parse(Pointer r, byte[] text, long length, long[] offset); }
    interface Formatter { int format(Pointer x, byte[] buffer, long size, long[] needed); }

    /**
     * A handle that is freed once it is unreachable. The fences keep that from happening while C
     * is still using its pointer.
     */
    static final class Handle {
        private final Pointer pointer;

        Handle(Pointer pointer, Consumer<Pointer> free) {
            if (pointer == null) throw new OutOfMemoryError("apnum");
            this.pointer = pointer;
            CLEANER.register(this, () -> free.accept(pointer));
        }

        Handle set(Operation operation, Handle a, Handle b) {
            int status = operation.apply(pointer, a.pointer, b.pointer);
            Reference.reachabilityFence(a);
            Reference.reachabilityFence(b);
            Reference.reachabilityFence(this);
            check(status);
            return this;
        }

        Handle parse(Parser parser, String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            long[] offset = {0};
            int status = parser.parse(pointer, bytes, bytes.length, offset);
            Reference.reachabilityFence(this);
            if (status == INVALID_DIGIT) throw new NumberFormatException("Not a number from byte " + offset[0] + " on");
            check(status);
            return this;
        }

        String format(Formatter formatter) {
            long[] needed = {0};
            int status = formatter.format(pointer, null, 0, needed);
            if (status != BUFFER_TOO_SMALL) check(status);
            byte[] buffer = new byte[Math.toIntExact(needed[0])];
            status = formatter.format(pointer, buffer, buffer.length, needed);
            Reference.reachabilityFence(this);
            check(status);
            return new String(buffer, 0, (int) needed[0] - 1, StandardCharsets.US_ASCII);
        }
    }
}
