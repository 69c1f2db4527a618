public class Checksum {
    public static int internetChecksum(int[] bytes) {
        long sum = 0;
        for (int at = 0; at < bytes.length; at++) sum += at % 2 == 0 ? bytes[at] << 8 : bytes[at];
        while (sum > 0xFFFF) sum = (sum & 0xFFFF) + (sum >> 16);
        return (int) (~sum & 0xFFFF);
    }

    public static boolean verifyChecksum(int[] bytes, int checksum) {
        return internetChecksum(bytes) == checksum;
    }
}
