public class Secded {
    public static String secdedEncode(String data) {
        String word = Hamming.hammingEncode(data);
        return word + Parity.parityBit(word, "even");
    }

    public static String secdedDecode(String word) {
        String inner = word.substring(0, word.length() - 1);
        boolean twoFlips = Parity.parityCheck(word, "even") && Hamming.hammingSyndrome(inner) != 0;
        return twoFlips ? null : Hamming.hammingDecode(inner);
    }
}
