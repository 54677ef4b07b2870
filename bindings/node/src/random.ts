import { addon } from './addon';
import { type Count, type Optional, atMost, unsigned } from './arguments';
import { Int, type IntLike, bigIntOf } from './int';

const randomHalfWord = (): bigint => BigInt(Math.floor(Math.random() * 2 ** 32));

function stateOf(seed: Count | Random): bigint {
  return BigInt(unsigned((seed as Partial<Random> | undefined)?._state ?? (seed as Count), 'a seed'));
}

/** A stream of uniformly random integers, which is not for secrets. Within one release, a seed fixes it. */
export class Random {
  /** @internal An ordinary property, so that copies, comparisons and proxies find it. */
  _state: bigint;

  /** Given a stream or its structured clone, it goes on from the same place. */
  constructor(...seed: Optional<Count | Random>) {
    atMost(1, seed.length);
    this._state = seed.length === 0 ? (randomHalfWord() << 32n) | randomHalfWord() : stateOf(seed[0]);
  }

  /** A positive integer of exactly so many decimal digits. */
  digits(count: Count): Int {
    atMost(1, arguments.length);
    return advance(this, addon().int_random_digits(this._state, unsigned(count, 'a count of digits')));
  }

  /** An integer from 0 to just below the bound. */
  below(bound: IntLike): Int {
    atMost(1, arguments.length);
    return advance(this, addon().int_random_below(this._state, bigIntOf(bound)));
  }
}

function advance(stream: Random, [value, state]: [bigint, bigint]): Int {
  stream._state = state;
  return new Int(value);
}
