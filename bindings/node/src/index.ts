export type { Count } from './arguments';
export { Fixed, type FixedLike } from './fixed';
export { Int, type IntLike } from './int';
export type { ByteOptions, FormatOptions, ParseOptions } from './options';
export { Random } from './random';
export { EXACT, Rounding, type Scale, type Significant, significant } from './rounding';
export { cpuPath, maxDigits, releaseCaches, setMaxDigits, setThreads, threads, version } from './settings';
