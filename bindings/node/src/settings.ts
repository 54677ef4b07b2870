// The settings of the package's own copy of the library, which worker threads share.

import { addon } from './addon';
import { type Count, MOST_DIGITS, atMost, inRange } from './arguments';

export function version(): string { atMost(0, arguments.length); return addon().version(); }
/** The kernels in use: avx512, avx2, neon or portable. */
export function cpuPath(): string { atMost(0, arguments.length); return addon().cpu_path(); }
export function threads(): number { atMost(0, arguments.length); return addon().threads(); }
export function maxDigits(): number { atMost(0, arguments.length); return addon().max_digits(); }
/** Frees the memory that is kept to speed up later calls. */
export function releaseCaches(): void { atMost(0, arguments.length); addon().release_caches(); }

/** Lets one large operation use so many threads; 0 means one for each core. */
export function setThreads(count: Count): void {
  atMost(1, arguments.length);
  addon().set_threads(inRange(count, 0, 2 ** 32 - 1, 'a count of threads'));
}

/** Limits the numbers that pass through the library. What BigInt does alone is not limited. */
export function setMaxDigits(digits: Count): void {
  atMost(1, arguments.length);
  addon().set_max_digits(inRange(digits, 1, MOST_DIGITS, 'a count of digits'));
}
