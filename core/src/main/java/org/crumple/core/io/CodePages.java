package org.crumple.core.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Tells the Japanese and Cyrillic code pages of Windows from the Western one, by how their words look as bytes. */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");

    private CodePages() {}

    static Charset of(byte[] bytes) {
        if (hasJapaneseWord(bytes) && isShiftJis(bytes)) {
            return SHIFT_JIS;
        }
        return hasCyrillicWords(bytes) ? CYRILLIC : WESTERN;
    }

    /**
     * Kana and the common kanji are two bytes that start with 81 to 9F, where the Western page has quotes and dashes.
     * Two of them in a row, not both of them a mark before a plain letter, are no Western text.
     */
    private static boolean hasJapaneseWord(byte[] bytes) {
        for (int i = 0; i + 3 < bytes.length; i++) {
            if (leads(bytes[i]) && leads(bytes[i + 2]) && (bytes[i + 1] < 0 || bytes[i + 3] < 0)) {
                return true;
            }
        }
        return false;
    }

    private static boolean leads(byte value) {
        return Byte.toUnsignedInt(value) >= 0x81 && Byte.toUnsignedInt(value) <= 0x9F;
    }

    private static boolean isShiftJis(byte[] bytes) {
        try {
            SHIFT_JIS.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }

    /** Cyrillic letters, C0 to FF, make whole words. The accented letters that share those bytes come singly. */
    private static boolean hasCyrillicWords(byte[] bytes) {
        int letters = 0;
        int inWords = 0;
        int run = 0;
        for (byte value : bytes) {
            run = Byte.toUnsignedInt(value) >= 0xC0 ? run + 1 : 0;
            letters += run > 0 ? 1 : 0;
            inWords += run == 4 ? run : run > 4 ? 1 : 0;
        }
        return 3 * inWords > letters;
    }
}
