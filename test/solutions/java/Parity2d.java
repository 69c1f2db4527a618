public class Parity2d {
    private static String asBits(long value, int width) {
        return Long.toBinaryString(value | 1L << width).substring(1);
    }

    public static String[] encode2d(String[] rows) {
        int width = rows[0].length() + 1;
        String[] block = new String[rows.length + 1];
        long columns = 0;
        for (int at = 0; at < rows.length; at++) {
            long row = Long.parseLong(rows[at], 2);
            row = row << 1 | Long.bitCount(row) % 2;
            block[at] = asBits(row, width);
            columns ^= row;
        }
        block[rows.length] = asBits(columns, width);
        return block;
    }

    public static String[] correct2d(String[] block) {
        long columns = 0;
        int failing = 0;
        int last = 0;
        for (int at = 0; at < block.length; at++) {
            long row = Long.parseLong(block[at], 2);
            columns ^= row;
            if (Long.bitCount(row) % 2 == 1) {
                failing++;
                last = at;
            }
        }
        if (failing > 1 || failing != Long.bitCount(columns)) return null;
        block[last] = asBits(Long.parseLong(block[last], 2) ^ columns, block[last].length());
        return block;
    }
}
