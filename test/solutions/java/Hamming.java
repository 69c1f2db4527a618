public class Hamming {
    public static int hammingSyndrome(String word) {
        int syndrome = 0;
        for (int position = 1; position <= word.length(); position++) {
            if (word.charAt(position - 1) == '1') syndrome ^= position;
        }
        return syndrome;
    }

    public static String hammingEncode(String data) {
        StringBuilder word = new StringBuilder(data);
        for (int check = 1; check <= word.length(); check *= 2) word.insert(check - 1, '0');
        int syndrome = hammingSyndrome(word.toString());
        for (int check = 1; check <= syndrome; check *= 2) {
            if ((syndrome & check) != 0) word.setCharAt(check - 1, '1');
        }
        return word.toString();
    }

    public static String hammingDecode(String word) {
        int syndrome = hammingSyndrome(word);
        if (syndrome > word.length()) return null;
        String data = "";
        for (int position = 1; position <= word.length(); position++) {
            if (Integer.bitCount(position) > 1) data += (word.charAt(position - 1) == '1') != (position == syndrome) ? 1 : 0;
        }
        return data;
    }
}
