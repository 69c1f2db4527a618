/** What each built-in mistake costs at most, as a share of the exercise's points. One id has one cost everywhere. */

/** A wrong method's cost. A known bug of an instructor's own has it too, unless it gives another. */
export const DEFAULT_COST = 0.7;

/** The mistakes that say where inputs become too large. */
export const SIZE_LIMITS: readonly string[] = ['fixed-buffer', 'number-overflow', 'python-digit-limit'];

/** The mistakes of code that has one size built in. */
export const ONE_SIZE_ONLY: readonly string[] = [
  'only-one-degree',
  'only-one-word-size',
  'only-one-word-count',
  'only-one-data-size',
];

export const ONLY_FOUR = 'only-four-data-bits';

const BY_COST: readonly (readonly [cost: number, ids: string])[] = [
  // One rare input, or a size that no lab sheet asks for.
  [
    0.03,
    `empty-input-mishandled python-digit-limit zero-word-rejected zero-given-as-all-ones zero-checksum-rejected
    zero-checksum-always-accepted zero-remainder-mishandled no-check-bit-count-for-tiny-data flips-on-a-draw-equal-to-ber
    generator-sticks`,
  ],
  // Right logic with a size limit, lost zeros or one edge forgotten.
  [
    0.06,
    `fixed-buffer number-overflow leading-zeros-dropped leading-zeros-stripped data-zeros-dropped carry-folded-once
    remainder-padded-wrong-side short-data-not-divided syndrome-past-end-ignored syndrome-past-end-crashes
    syndrome-past-end-hidden overall-bit-error-rejected narrow-width-mishandled width-in-whole-bytes negative-crc
    empty-instead-of-null null-in-another-form refout-follows-refin reseeded-each-trial`,
  ],
  // The right answer in the wrong form, or a slip that spoils one kind of input.
  [
    0.12,
    `odd-byte-overruns count-not-reduced remainder-one-place-early
    overall-bit-kept sum-not-padded padded-after-flipping result-is-signed clean-word-changed one-carry-added syndrome-read-as-decimal
    result-in-another-form number-instead-of-bit whole-word-given codeword-given remainder-too-long check-bits-kept
    parity-bits-stripped complement-not-masked register-not-masked counts-out-of-order verdict-inverted output-reversed
    odd-byte-ignored odd-byte-padded-wrong-side padded-at-front checksum-appended-unaligned first-step-always-xors
    last-position-never-corrected last-position-rejected parity-bit-error-not-mended uncorrectable-block-returned
    one-sided-failure-accepted first-failure-mended corner-left-out corner-always-zero final-xor-before-reflection
    init-not-mirrored first-bit-never-flipped detectable-errors-given remainder-last-bit-unread
    remainder-first-bit-unread digits-mixed-with-numbers last-carry-dropped`,
  ],
  // Right logic in unsafe code, or under a convention that was not asked for.
  [
    0.15,
    `memory-error signed-bytes bytes-swapped left-layout-used right-layout-used mirrored-layout-used reversed-layout-used
    other-layout-used other-parity-used overall-bit-first overall-bit-odd row-bit-on-the-left remainder-first
    remainder-after-zeros counted-from-zero one-check-bit-too-many remainder-compared-with-fixed-zeros`,
  ],
  // One step of the method is wrong or missing.
  [
    0.25,
    `count-not-reset check-bit-not-counted overall-bit-not-counted generator-last-bit-unused byte-not-padded
    overall-bit-in-syndrome first-word-added-twice low-byte-added-to-shift check-bits-not-counted checks-numbered-in-order bit-set-not-flipped
    state-kept-between-calls parity-swapped parity-always-even parity-always-odd first-bit-skipped last-bit-skipped
    parity-bit-not-counted row-and-column-swapped last-row-not-counted clean-block-rejected carry-dropped
    last-step-always-xors carry-kept ones-complement-used result-inverted carry-wrapped one-not-added
    sum-not-complemented twos-complement last-word-ignored first-word-ignored one-zero-too-many one-zero-too-few
    last-step-missed generator-reversed remainder-alone last-position-not-covered last-group-overruns
    syndrome-read-backwards highest-check-skipped syndrome-used-as-index corrected-from-wrong-end
    check-bits-left-out-of-overall double-error-corrected double-error-accepted init-ignored final-xor-left-out
    input-not-reflected output-not-reflected poly-not-mirrored init-shifted-through-zeros bytes-in-reverse-order
    length-taken-as-data-bits lighter-pattern-given seed-ignored seed-has-no-effect ber-read-as-percentage ber-inverted
    bit-redrawn-not-flipped error-pattern-given only-data-bits-exposed clean-block-counted-undetected
    flipped-bits-counted remainder-last-bit-only remainder-first-bit-only any-zero-accepted
    zeros-appended-twice fixed-count-of-zeros data-padded-to-bytes check-bit-count-wrong caret-taken-for-power
    check-bits-removed-in-rising-order data-taken-from-wrong-places high-byte-misplaced checksum-not-added
    pairs-overlap whole-word-encoded-again
    data-overwritten short-last-run-skipped total-not-started-at-zero only-first-words-added`,
  ],
  // A large part of the task is not done.
  [
    0.4,
    `only-one-data-size only-one-degree only-one-word-size only-one-word-count only-square-grids generator-ignored
    only-four-data-bits only-two-words-added zeros-counted zeros-not-appended step-skipped-when-smaller
    column-parity-missing error-found-but-not-mended overall-bit-missing single-error-rejected
    data-taken-before-correcting failing-checks-counted check-bits-appended coverage-counted-from-zero
    reflection-left-out only-zeros-flipped only-ones-flipped fixed-count-of-flips same-noise-every-trial
    original-bit-tested xor-inverted every-group-is-the-first only-first-check-works carry-goes-right
    one-and-two-flips-swapped`,
  ],
  // Another method altogether.
  [
    0.5,
    'bits-added-singly subtracts-under-zero eight-bit-words bytes-not-paired coverage-first-run-only coverage-by-multiples quotient-given',
  ],
  [
    DEFAULT_COST,
    `subtraction-instead-of-xor xor-instead-of-sum sum-instead-of-xor ordinary-multiples only-shifts-tried weight-ignored
    at-most-one-flip one-draw-for-all-bits`,
  ],
  [0.8, 'xor-of-bytes'],
  // Little or none of the task is done, so the rubric alone decides.
  [
    1,
    `always-accepts always-rejects remainder-not-filled-in zero-pattern-counted generator-weight-given value-parity-used`,
  ],
];

export const STANDARD_COSTS: ReadonlyMap<string, number> = new Map(
  BY_COST.flatMap(([cost, ids]) => ids.split(/\s+/).map((id) => [id, cost] as const)),
);
