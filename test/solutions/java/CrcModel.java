public class CrcModel {
    public static long crcModel(int[] bytes, int width, long poly, long init, boolean refIn, boolean refOut, long xorOut) {
        long register = init;
        for (int each : bytes) {
            int entering = refIn ? Integer.reverse(each) >>> 24 : each;
            for (int bit = 7; bit >= 0; bit--) {
                register = register << 1 ^ (long) (entering >> bit & 1) << width;
                if (register >> width == 1) register ^= poly | 1L << width;
            }
        }
        return (refOut ? Long.reverse(register) >>> (64 - width) : register) ^ xorOut;
    }
}
