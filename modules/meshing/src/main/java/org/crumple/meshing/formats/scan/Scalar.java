package org.crumple.meshing.formats.scan;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The types of number in binary files, with the names that PLY and VTK give them. */
public enum Scalar {
    INT8(1, "char signed_char"),
    UINT8(1, "uchar unsigned_char"),
    INT16(2, "short"),
    UINT16(2, "ushort unsigned_short"),
    INT32(4, "int vtkidtype"),
    UINT32(4, "uint unsigned_int"),
    INT64(8, "long"),
    UINT64(8, "unsigned_long"),
    FLOAT32(4, "float"),
    FLOAT64(8, "double");

    private final int bytes;
    private final String otherNames;

    Scalar(int bytes, String otherNames) {
        this.bytes = bytes;
        this.otherNames = otherNames;
    }

    public static Optional<Scalar> named(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("^vtktype", "");
        return Stream.of(values())
                .filter(type -> type.name().equalsIgnoreCase(plain)
                        || List.of(type.otherNames.split(" ")).contains(plain))
                .findFirst();
    }

    public int bytes() {
        return bytes;
    }

    public double read(ByteBuffer data) {
        return switch (this) {
            case INT8 -> data.get();
            case UINT8 -> Byte.toUnsignedInt(data.get());
            case INT16 -> data.getShort();
            case UINT16 -> Short.toUnsignedInt(data.getShort());
            case INT32 -> data.getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(data.getInt());
            case INT64, UINT64 -> (double) data.getLong();
            case FLOAT32 -> data.getFloat();
            case FLOAT64 -> data.getDouble();
        };
    }
}
