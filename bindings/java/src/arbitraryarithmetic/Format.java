package arbitraryarithmetic;

/** How text is written. */
public enum Format {
    /** +5 */
    PLUS(1),
    /** No trailing zeros after the point. */
    TRIM(2),
    /** 3.0 */
    POINT(4),
    /** 1,234.5 */
    GROUPED(8),
    /** 1234,5 */
    DECIMAL_COMMA(16),
    /** 1.2345e+3 */
    SCIENTIFIC(32),
    /** FF */
    UPPER(64),
    /** (516.90) */
    ACCOUNTING(256),
    /** Plain for zero and for sizes from 10^-6 to below 10^21, and otherwise scientific and trimmed. */
    GENERAL(512);

    private final int bit;

    Format(int bit) { this.bit = bit; }

    static int bits(Format... flags) {
        int bits = 0;
        for (Format flag : flags) bits |= flag.bit;
        return bits;
    }
}
