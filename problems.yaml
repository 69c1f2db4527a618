# yaml-language-server: $schema=schemas/problems.schema.json
# The built-in problem bank. Progress is stored under each id, so an id never changes. See docs/problem-bank.md.
version: 1
problems:
  - id: remainders-by-seven
    kind: choice
    topic: crc
    difficulty: 1
    title: The idea behind a CRC
    hint: 100 is 14 × 7 + 2. Work out what each of the others leaves.
    given:
      question: >-
        You send the number 100, and with it 2, its remainder on division by 7. The receiver divides what arrives by 7
        and compares remainders. Which of these damaged numbers slips through?
      options: [101, 110, 114, 120]
      right: C
      why: >-
        114 is 100 + 14, and adding a multiple of 7 leaves the remainder as it was. Any other change is caught. A CRC
        is this same trick with bits: the generator plays the 7, XOR replaces subtraction, and an error is missed only
        if it is a multiple of the generator.

  # Parity
  - id: parity-four-ones
    kind: parity-bit
    difficulty: 1
    given: { data: 1011001 }
    answer: 0
  - id: parity-five-ones
    kind: parity-bit
    difficulty: 1
    given: { data: 1011101 }
    answer: 1
  - id: parity-short
    kind: parity-bit
    difficulty: 1
    given: { data: 10110 }
    answer: 1
  - id: parity-odd-zeros
    kind: parity-bit
    difficulty: 2
    title: A line stuck at zero
    hint: Zero is an even number.
    given: { data: 0000000, parity: odd }
    answer: 1
  - id: parity-bit-drill
    kind: parity-bit
    difficulty: 2
    random: { parity: any }
  - id: parity-check-even
    kind: parity-check
    difficulty: 1
    given: { word: 10110111 }
    answer: no
  - id: parity-check-odd
    kind: parity-check
    difficulty: 2
    given: { word: 01100101, parity: odd }
    answer: yes
  - id: parity-check-drill
    kind: parity-check
    difficulty: 2
    random: { dataBits: [7, 12], parity: any }
  - id: parity-fool-a-byte
    kind: parity-undetected
    difficulty: 1
    given: { length: 8 }
  - id: parity-undetected-drill
    kind: parity-undetected
    difficulty: 2
    random: {}
  - id: parity-what-it-catches
    kind: choice
    topic: parity
    difficulty: 1
    hint: Follow the count of ones through one flip, then two, then three.
    given:
      question: Which errors does one parity bit always detect?
      options:
        - Any one or two flipped bits
        - Any odd number of flipped bits
        - Any even number of flipped bits
        - One flipped bit, and nothing more
      right: B
      why: >-
        Each flip swaps the count of ones between even and odd. After 1, 3, 5… flips it is wrong, and after 2, 4, 6…
        it looks right again.
  - id: parity-bit-itself-flips
    kind: choice
    topic: parity
    difficulty: 2
    given:
      question: The data arrives whole, but the parity bit itself is flipped. What does the receiver do?
      options:
        - Accepts the word, since the data is right
        - Mends the parity bit
        - Rejects the word, just as for a flipped data bit
      right: C
      why: >-
        The receiver sees only that the count of ones is wrong. Every single flip looks the same to it, so it cannot
        tell that the data is whole.

  # 2D parity
  - id: grid-small
    kind: parity2d-encode
    difficulty: 1
    given: { rows: [101, 011] }
    answer: 1010,0110,1100
  - id: grid-six-characters
    kind: parity2d-encode
    difficulty: 3
    source: Peterson and Davie
    given: { rows: [0101001, 1101001, 1011110, 0001110, 0110100, 1011111] }
    answer: 01010011,11010010,10111101,00011101,01101001,10111110,11110110
  - id: grid-encode-drill
    kind: parity2d-encode
    difficulty: 2
    random: {}
  - id: grid-find-the-flip
    kind: parity2d-locate
    difficulty: 1
    given: { block: [10111, 01000, 11101, 00110] }
    answer: 2,3
  - id: grid-flip-at-the-edge
    kind: parity2d-locate
    difficulty: 2
    given: { block: [1100, 0111, 1111, 0101] }
    answer: 2,4
  - id: grid-one-row-hit
    kind: parity2d-locate
    difficulty: 3
    given: { block: [10111, 10100, 11101, 00110] }
    answer: uncorrectable
  - id: grid-locate-drill
    kind: parity2d-locate
    difficulty: 2
    random: {}
  - id: grid-locate-any-damage
    kind: parity2d-locate
    difficulty: 3
    random: { flips: [0, 2] }
  - id: grid-fool-it
    kind: parity2d-undetected
    difficulty: 2
    given: { height: 3, width: 4 }
  - id: grid-undetected-drill
    kind: parity2d-undetected
    difficulty: 2
    random: {}
  - id: grid-fewest-missed
    kind: choice
    topic: parity2d
    difficulty: 2
    hint: Every row and every column must get an even number of flips.
    given:
      question: What is the fewest flipped bits that 2D parity, corner bit included, can miss?
      options:
        - Two
        - Three
        - Four
        - Six
      right: C
      why: >-
        Each row and column that is touched needs two flips, so the smallest miss is the four corners of a rectangle.
        The distance is 4.
  - id: grid-three-flips
    kind: choice
    topic: parity2d
    difficulty: 3
    hint: Draw it. Which rows and columns hold an odd number of flips?
    given:
      question: >-
        Three corners of a rectangle are flipped in a 2D parity block. What does a receiver that corrects single
        errors do?
      options:
        - It flips the fourth corner, and accepts a wrong block
        - It sees no failing check
        - It reports that the block cannot be corrected
        - It mends all three
      right: A
      why: >-
        One row and one column fail, and they cross at the fourth corner, just as if that bit alone had flipped. Three
        flips are always detected, but only by a receiver that does not try to correct.

  # Checksums
  - id: checksum-one-carry
    kind: checksum
    difficulty: 1
    given: { words: [1001, 1100], wordBits: 4 }
    answer: 1001
  - id: checksum-header-start
    kind: checksum
    difficulty: 1
    given: { words: [0x4500, 0x003C] }
    answer: 1011101011000011
  - id: checksum-five-nibbles
    kind: checksum
    difficulty: 2
    source: Forouzan
    given: { words: [0111, 1011, 1100, 0000, 0110], wordBits: 4 }
    answer: 1001
  - id: checksum-rfc-1071
    kind: checksum
    difficulty: 3
    source: RFC 1071
    given: { words: [0x0001, 0xf203, 0xf4f5, 0xf6f7] }
    answer: 0010001000001101
  - id: checksum-rfc-1624
    kind: checksum
    difficulty: 2
    source: RFC 1624
    given: { words: [0xcd7a, 0x3285] }
    answer: 0000000000000000
  - id: checksum-carry-twice
    kind: checksum
    difficulty: 3
    title: A carry that carries
    given: { words: [0xFFFF, 0xFFFF, 0x0001] }
    answer: 0xFFFE
  - id: checksum-drill
    kind: checksum
    difficulty: 2
    random: {}
  - id: checksum-drill-16
    kind: checksum
    difficulty: 3
    random: { wordBits: 16 }
  - id: checksum-check-clean
    kind: checksum-check
    difficulty: 1
    given: { words: [1001, 1100, 1001], wordBits: 4 }
    answer: no
  - id: checksum-check-bytes
    kind: checksum-check
    difficulty: 2
    given: { words: [10110011, 01101010, 11100011], wordBits: 8 }
    answer: yes
  - id: checksum-check-drill
    kind: checksum-check
    difficulty: 2
    random: { words: [2, 3] }
  - id: checksum-fool-it
    kind: checksum-undetected
    difficulty: 1
    given: { words: [0011, 0101, 1000], wordBits: 4 }
  - id: checksum-fool-twins
    kind: checksum-undetected
    difficulty: 3
    title: When swapping is no help
    given: { words: [0110, 0110], wordBits: 4 }
  - id: checksum-undetected-drill
    kind: checksum-undetected
    difficulty: 2
    random: { wordBits: [4, 6] }
  - id: checksum-blind-spot
    kind: choice
    topic: checksum
    difficulty: 1
    given:
      question: Which of these does the Internet checksum never notice?
      options:
        - One flipped bit
        - Two neighbouring bits of a word both flipped
        - Two 16-bit words changing places
        - A flipped bit in the checksum itself
      right: C
      why: >-
        Addition gives the same sum in any order, so the checksum cannot see the order of the words. Each of the
        others changes the sum.
  - id: checksum-receiver-sum
    kind: choice
    topic: checksum
    difficulty: 1
    hint: What is 0110 + 1001?
    given:
      question: >-
        A receiver adds up undamaged words and their ones' complement checksum, wrapping each carry round. What is the
        sum?
      options:
        - All zeros
        - All ones
        - The checksum
        - It depends on the data
      right: B
      why: >-
        The checksum is the sum with every bit flipped, so adding the two puts a 1 in every column. Books that say
        "zero" flip the bits once more.

  # CRC
  - id: polynomial-cubic
    kind: polynomial-to-bits
    difficulty: 1
    given: { generator: x^3 + x + 1 }
    answer: 1011
  - id: polynomial-crc-8
    kind: polynomial-to-bits
    difficulty: 2
    given: { generator: x^8 + x^2 + x + 1 }
    answer: 100000111
  - id: polynomial-to-bits-drill
    kind: polynomial-to-bits
    difficulty: 2
    random: {}
  - id: bits-quartic
    kind: bits-to-polynomial
    difficulty: 1
    given: { generator: 10011 }
    answer: x^4 + x + 1
  - id: bits-110101
    kind: bits-to-polynomial
    difficulty: 1
    given: { generator: 110101 }
    answer: x^5 + x^4 + x^2 + 1
  - id: bits-to-polynomial-drill
    kind: bits-to-polynomial
    difficulty: 2
    random: {}
  - id: crc-first-division
    kind: crc-remainder
    difficulty: 1
    given: { data: 101101, generator: 1101 }
    answer: 010
  - id: crc-by-1001
    kind: crc-remainder
    difficulty: 1
    given: { data: 1011001, generator: 1001 }
    answer: 011
  - id: crc-one-byte
    kind: crc-remainder
    difficulty: 2
    source: Peterson and Davie
    given: { data: 10011010, generator: 1101 }
    answer: 101
  - id: crc-by-10011
    kind: crc-remainder
    difficulty: 2
    given: { data: 1101011011, generator: 10011 }
    answer: 1110
  - id: crc-gate-2017
    kind: crc-remainder
    difficulty: 2
    source: GATE CS 2017
    given: { data: 01011011, generator: x^3 + x + 1 }
    answer: 101
  - id: crc-short-data
    kind: crc-remainder
    difficulty: 2
    title: Data shorter than the generator
    given: { data: 101, generator: 1011 }
    answer: 100
  - id: crc-by-110101
    kind: crc-remainder
    difficulty: 3
    given: { data: 1010001101, generator: 110101 }
    answer: 01110
  - id: crc-fourteen-bits
    kind: crc-remainder
    difficulty: 3
    source: Wikipedia
    given: { data: 11010011101100, generator: 1011 }
    answer: 100
  - id: crc-warm-up
    kind: crc-remainder
    difficulty: 1
    random: { dataBits: [4, 5], degree: [2, 3] }
  - id: crc-drill
    kind: crc-remainder
    difficulty: 2
    random: { dataBits: [6, 10], degree: [3, 4] }
  - id: crc-long-drill
    kind: crc-remainder
    difficulty: 3
    random: { dataBits: [10, 12], degree: [4, 5] }
  - id: crc-send-100100
    kind: crc-codeword
    difficulty: 1
    given: { data: 100100, generator: 1101 }
    answer: 100100001
  - id: crc-send-110101
    kind: crc-codeword
    difficulty: 1
    given: { data: 110101, generator: 101 }
    answer: 11010111
  - id: crc-send-1101011
    kind: crc-codeword
    difficulty: 2
    given: { data: 1101011, generator: 101 }
    answer: 110101110
  - id: crc-codeword-drill
    kind: crc-codeword
    difficulty: 2
    random: {}
  - id: crc-receive-11010110
    kind: crc-check
    difficulty: 1
    given: { word: 11010110, generator: 101 }
    answer: yes
  - id: crc-receive-100100001
    kind: crc-check
    difficulty: 1
    given: { word: 100100001, generator: 1101 }
    answer: no
  - id: crc-check-drill
    kind: crc-check
    difficulty: 2
    random: {}
  - id: crc-fool-it
    kind: crc-undetected
    difficulty: 2
    given: { generator: 1011, length: 7 }
  - id: crc-fool-with-two
    kind: crc-undetected
    difficulty: 3
    given: { generator: 1011, length: 8, weight: 2 }
    answer: 10000001
  - id: crc-fool-with-three
    kind: crc-undetected
    difficulty: 3
    hint: Count the ones in the generator, and in a few of its multiples.
    given: { generator: 110101, length: 25, weight: 3 }
    answer: none
  - id: crc-fool-110101
    kind: crc-undetected
    difficulty: 2
    title: Twenty data bits under P = 110101
    given: { generator: 110101, length: 25 }
  - id: crc-undetected-drill
    kind: crc-undetected
    difficulty: 2
    random: {}
  - id: crc-undetected-weight-drill
    kind: crc-undetected
    difficulty: 3
    random: { weight: [2, 4] }
  - id: crc-burst-seven
    kind: crc-burst
    difficulty: 2
    source: Forouzan
    given: { generator: 1000001, burst: 7 }
    answer: 1/32
  - id: crc-burst-short
    kind: crc-burst
    difficulty: 2
    given: { generator: CRC-16, burst: 16 }
    answer: 0
  - id: crc-burst-long
    kind: crc-burst
    difficulty: 3
    given: { generator: 110101, burst: 12 }
    answer: 1/32
  - id: crc-burst-drill
    kind: crc-burst
    difficulty: 2
    random: {}
  - id: crc-model-smbus
    kind: crc-model
    difficulty: 2
    given: { model: CRC-8/SMBUS, hex: 01 }
    answer: 0x07
  - id: crc-model-gsm
    kind: crc-model
    difficulty: 3
    given: { model: CRC-3/GSM, text: A }
  - id: crc-model-usb
    kind: crc-model
    difficulty: 3
    given: { model: CRC-5/USB, hex: 15 }
  - id: crc-model-drill
    kind: crc-model
    difficulty: 3
    random: {}
  - id: crc-how-many-bits
    kind: choice
    topic: crc
    difficulty: 1
    given:
      question: A CRC uses the generator 110101. How many check bits does it add to 20 bits of data?
      options:
        - Four
        - Five
        - Six
        - It depends on the data
      right: B
      why: >-
        The generator has 6 bits, so its degree is 5, and a remainder is always one bit shorter than its divisor.
        Leading zeros are sent too.
  - id: crc-32-odd-errors
    kind: choice
    topic: crc
    difficulty: 3
    hint: The generator is a multiple of itself.
    given:
      question: >-
        Ethernet's CRC-32 generator has 15 terms. Does it detect every error that flips an odd number of bits?
      options:
        - Yes, as every CRC does
        - Yes, because its degree is even
        - No, because x + 1 is not a factor of it
        - No, because it can miss a single flip
      right: C
      why: >-
        Only a generator with the factor x + 1, which means an even count of terms, catches all odd errors. The 15
        ones of CRC-32 are themselves an odd error that it misses, though many notes say otherwise.
  - id: crc-miss-depends-on
    kind: choice
    topic: crc
    difficulty: 2
    given:
      question: With the generator fixed, what decides whether a CRC misses an error?
      options:
        - The data alone
        - The error pattern alone
        - The data and the error pattern together
        - Only how many bits are flipped
      right: B
      why: >-
        What arrives is the codeword XOR the pattern. The codeword leaves no remainder, so the receiver finds the
        remainder of the pattern, whatever was sent.
  - id: crc-as-parity
    kind: choice
    topic: crc
    difficulty: 2
    hint: Try it on the data 101, and then on 111.
    given:
      question: What is a CRC with the generator x + 1 the same as?
      options:
        - An even parity bit
        - An odd parity bit
        - A copy of the last data bit
        - A ones' complement checksum
      right: A
      why: >-
        Dividing by 11 XORs all the bits together, so the one check bit is 1 exactly when the data holds an odd count
        of ones.
  - id: crc-why-init
    kind: choice
    topic: crc
    difficulty: 3
    given:
      question: Why do many real CRCs start their register at all ones, and not at zero?
      options:
        - It raises the minimum distance
        - It lets them catch longer bursts
        - It stops anyone from forging a message
        - It makes extra or lost zeros at the start change the CRC
      right: D
      why: >-
        A register at zero stays at zero while zeros come in, so 001011 and 1011 get the same CRC. Which flips are
        missed depends only on the generator, and no CRC stops a forger.
  - id: crc-odd-errors-drill
    kind: choice
    topic: crc
    difficulty: 2
    random: { about: odd-errors }

  # Hamming codes
  - id: hamming-bits-for-4
    kind: hamming-check-bits
    difficulty: 1
    given: { dataBits: 4 }
    answer: 3
  - id: hamming-bits-for-12
    kind: hamming-check-bits
    difficulty: 2
    given: { dataBits: 12 }
    answer: 5
  - id: hamming-bits-for-64
    kind: hamming-check-bits
    difficulty: 2
    title: A memory word
    given: { dataBits: 64 }
    answer: 7
  - id: hamming-check-bits-drill
    kind: hamming-check-bits
    difficulty: 2
    random: {}
  - id: hamming-7-4
    kind: hamming-encode
    difficulty: 1
    given: { data: 1011 }
    answer: 0110011
  - id: hamming-mirrored
    kind: hamming-encode
    difficulty: 2
    title: Numbered from the right
    given: { data: 1011, layout: mirrored }
    answer: 1100110
  - id: hamming-letter-a
    kind: hamming-encode
    difficulty: 2
    title: The letter A
    source: Tanenbaum
    given: { data: 1000001 }
    answer: 00100001001
  - id: hamming-15-11
    kind: hamming-encode
    difficulty: 3
    source: University of Washington CSE 599
    given: { data: 10111011011, layout: right }
    answer: 101110111011101
  - id: hamming-encode-drill
    kind: hamming-encode
    difficulty: 2
    random: {}
  - id: hamming-encode-any-book
    kind: hamming-encode
    difficulty: 3
    random: { layout: any, parity: any }
  - id: hamming-find-in-7
    kind: hamming-locate
    difficulty: 1
    given: { word: 0110001 }
    answer: 6
  - id: hamming-find-in-11
    kind: hamming-locate
    difficulty: 2
    source: Tanenbaum
    given: { word: 00101001001 }
    answer: 5
  - id: hamming-find-nowhere
    kind: hamming-locate
    difficulty: 3
    given: { word: 00110000001 }
    answer: uncorrectable
  - id: hamming-locate-drill
    kind: hamming-locate
    difficulty: 2
    random: {}
  - id: hamming-locate-any-book
    kind: hamming-locate
    difficulty: 3
    random: { layout: any, parity: any, flips: [0, 2] }
  - id: hamming-mend-7
    kind: hamming-decode
    difficulty: 1
    given: { word: 0110111 }
    answer: 1011
  - id: hamming-mend-11
    kind: hamming-decode
    difficulty: 2
    given: { word: 00100001000 }
    answer: 1000001
  - id: hamming-decode-drill
    kind: hamming-decode
    difficulty: 2
    random: {}
  - id: hamming-decode-any-book
    kind: hamming-decode
    difficulty: 3
    random: { dataBits: [4, 11], layout: any }
  - id: hamming-two-flips
    kind: choice
    topic: hamming
    difficulty: 2
    hint: Flip positions 1 and 2. Which checks fail, and where do they point?
    given:
      question: Two bits of a Hamming(7,4) word are flipped. What does a receiver that corrects errors do?
      options:
        - It mends both
        - It mends one of the two
        - It reports a double error
        - It flips a third bit, and accepts the wrong data
      right: D
      why: >-
        The syndrome is the XOR of the two positions, which names a third. Hamming(7,4) can detect two errors only if
        it gives up correcting one.
  - id: hamming-one-check-fails
    kind: choice
    topic: hamming
    difficulty: 1
    given:
      question: One bit of a Hamming word is flipped, and only check p4 fails. Which bit was it?
      options:
        - The check bit at position 4
        - The fourth data bit
        - Any of positions 4 to 7
      right: A
      why: >-
        Every data bit is covered by at least two checks. Only a check bit is covered by just one: its own.

  # SECDED
  - id: secded-as-sent
    kind: secded-classify
    difficulty: 1
    given: { word: 01100110 }
    answer: clean
  - id: secded-first-hit
    kind: secded-classify
    difficulty: 1
    given: { word: 01101110 }
    answer: single
  - id: secded-even-again
    kind: secded-classify
    difficulty: 2
    given: { word: 01001110 }
    answer: double
  - id: secded-last-bit
    kind: secded-classify
    difficulty: 3
    given: { word: 01100111 }
    answer: single
  - id: secded-drill
    kind: secded-classify
    difficulty: 2
    random: { dataBits: 4 }
  - id: secded-long-drill
    kind: secded-classify
    difficulty: 3
    random: { dataBits: [7, 11] }
  - id: secded-what-it-adds
    kind: choice
    topic: secded
    difficulty: 2
    given:
      question: What does the overall parity bit add to a Hamming code?
      options:
        - It can correct two errors
        - It can tell two errors from one, and still correct one
        - It can correct any burst of two bits
        - Nothing but a check on the check bits
      right: B
      why: >-
        The distance rises from 3 to 4. One flip breaks the overall parity and two do not, so a double error is no
        longer mistaken for a single one.
  - id: secded-memory-word
    kind: choice
    topic: secded
    difficulty: 2
    hint: Find the least r with 2^r >= 64 + r + 1, and then remember the overall bit.
    given:
      question: How many bits in all does SECDED need to store 64 bits of data?
      options:
        - 70
        - 71
        - 72
        - 73
      right: C
      why: Seven check bits are needed, since 2^6 is less than 64 + 6 + 1. The overall parity bit makes eight.

  # Distance
  - id: distance-even-parity
    kind: code-distance
    difficulty: 1
    given: { codewords: [000, 011, 101, 110] }
    answer: 2
  - id: distance-gate-2017
    kind: code-distance
    difficulty: 2
    source: GATE CS 2017
    given: { codewords: [00000, 01011, 10101, 11110] }
    answer: 3
  - id: distance-not-linear
    kind: code-distance
    difficulty: 3
    given: { codewords: [111000, 000111, 110110, 101001] }
    answer: 2
  - id: code-distance-drill
    kind: code-distance
    difficulty: 2
    random: {}
  - id: distance-crc-7
    kind: crc-distance
    difficulty: 2
    given: { generator: 1011, length: 7 }
    answer: 3
  - id: distance-crc-8
    kind: crc-distance
    difficulty: 3
    title: One bit too long
    hint: Divide x^7 + 1 by the generator.
    given: { generator: 1011, length: 8 }
    answer: 2
  - id: distance-110101
    kind: crc-distance
    difficulty: 3
    title: Twenty data bits under P = 110101
    hint: Divide x^15 + 1 by the generator.
    given: { generator: 110101, length: 25 }
    answer: 2
  - id: crc-distance-drill
    kind: crc-distance
    difficulty: 2
    random: {}
  - id: distance-five-copies
    kind: choice
    topic: distance
    difficulty: 1
    given:
      question: >-
        A code sends each bit five times, and the receiver takes a vote. How many flips among the five can it always
        correct?
      options:
        - One
        - Two
        - Three
        - Four
      right: B
      why: >-
        The two codewords, 00000 and 11111, are 5 apart. After two flips the right value still has three votes, and
        after three it loses.
  - id: distance-promises-drill
    kind: choice
    topic: distance
    difficulty: 2
    random: { about: errors-handled }
  - id: distance-needed-drill
    kind: choice
    topic: distance
    difficulty: 2
    random: { about: distance-needed }

  # Noisy channels
  - id: channel-three-bits
    kind: channel-error
    difficulty: 1
    given: { length: 3, ber: 0.1 }
    answer: 0.271
  - id: channel-25-bits
    kind: channel-error
    difficulty: 2
    title: Twenty data bits and five check bits
    given: { length: 25, ber: 0.001 }
    answer: 2.47%
  - id: channel-ethernet-frame
    kind: channel-error
    difficulty: 2
    title: A frame of 1,500 bytes
    given: { length: 12000, ber: 0.0001 }
    answer: 0.699
  - id: channel-error-drill
    kind: channel-error
    difficulty: 2
    random: {}
  - id: channel-parity-missed
    kind: channel-undetected
    difficulty: 2
    title: Two data bits and a parity bit
    given: { generator: 11, length: 3, ber: 0.1 }
    answer: 0.027
  - id: channel-hamming-missed
    kind: channel-undetected
    difficulty: 3
    given: { generator: 1011, length: 7, ber: 0.01 }
    answer: 6.79e-6
  - id: channel-110101-missed
    kind: channel-undetected
    difficulty: 3
    title: Twenty data bits under P = 110101
    given: { generator: 110101, length: 25, ber: 0.001 }
    answer: 9.8e-6
  - id: channel-undetected-drill
    kind: channel-undetected
    difficulty: 3
    random: {}
  - id: channel-one-in-32
    kind: choice
    topic: channel
    difficulty: 3
    given:
      question: A CRC with 5 check bits is said to miss about 1 damaged frame in 32. When is that so?
      options:
        - Always
        - When the bit error rate is very low
        - When errors scramble the whole frame
        - Only for single flips
      right: C
      why: >-
        A scrambled frame is equally likely to leave any of the 32 remainders. On a quiet channel nearly every damaged
        frame has one flip, which is always caught, so far fewer slip through.
  - id: channel-twice-as-long
    kind: choice
    topic: channel
    difficulty: 1
    given:
      question: >-
        On a quiet channel, 1 frame in 1,000 is damaged. About how many are damaged if frames are made twice as long?
      options:
        - 1 in 2,000
        - 1 in 1,000
        - 1 in 500
        - 1 in 250
      right: C
      why: >-
        A frame twice as long is clean with chance 0.999 × 0.999, which is about 0.998. While damage is rare, it grows
        in step with the length.
