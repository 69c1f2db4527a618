import java.util.stream.IntStream;

public class Undetected {
    private static String asBits(int pattern, int length) {
        return Integer.toBinaryString(pattern | 1 << length).substring(1);
    }

    public static String undetectedError(String generator, int length, int weight) {
        return IntStream.range(1, 1 << length)
                .filter(pattern -> Integer.bitCount(pattern) == weight)
                .mapToObj(pattern -> asBits(pattern, length))
                .filter(pattern -> Crc.crcCheck(pattern, generator))
                .findFirst()
                .orElse(null);
    }

    public static int minimumDistance(String generator, int length) {
        int weight = 1;
        while (undetectedError(generator, length, weight) == null) weight++;
        return weight;
    }
}
