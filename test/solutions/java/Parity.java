public class Parity {
    public static boolean parityCheck(String word, String parity) {
        long ones = word.chars().filter(bit -> bit == '1').count();
        return (ones % 2 == 0) == parity.equals("even");
    }

    public static String parityBit(String data, String parity) {
        return parityCheck(data, parity) ? "0" : "1";
    }
}
