public class Crc {
    private static long divide(String bits, String generator) {
        long divisor = Long.parseLong(generator, 2);
        long rest = 0;
        for (char bit : bits.toCharArray()) {
            rest = 2 * rest + bit - '0';
            rest = Math.min(rest, rest ^ divisor);
        }
        return rest;
    }

    public static String crcRemainder(String data, String generator) {
        int degree = generator.length() - 1;
        return Long.toBinaryString(divide(data + "0".repeat(degree), generator) | 1L << degree).substring(1);
    }

    public static String crcEncode(String data, String generator) {
        return data + crcRemainder(data, generator);
    }

    public static boolean crcCheck(String word, String generator) {
        return divide(word, generator) == 0;
    }
}
