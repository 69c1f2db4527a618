import java.util.Random;

public class Channel {
    private static String damage(String bits, double ber, Random random) {
        char[] received = bits.toCharArray();
        for (int at = 0; at < received.length; at++) {
            if (random.nextDouble() < ber) received[at] ^= 1;
        }
        return new String(received);
    }

    public static String transmit(String bits, double ber, int seed) {
        return damage(bits, ber, new Random(seed));
    }

    public static int[] simulate(int k, String generator, double ber, int trials, int seed) {
        Random random = new Random(seed);
        int[] counts = new int[3];
        for (int trial = 0; trial < trials; trial++) {
            String sent = Crc.crcEncode(damage("0".repeat(k), 0.5, random), generator);
            String received = damage(sent, ber, random);
            if (received.equals(sent)) continue;
            counts[0]++;
            counts[Crc.crcCheck(received, generator) ? 2 : 1]++;
        }
        return counts;
    }
}
