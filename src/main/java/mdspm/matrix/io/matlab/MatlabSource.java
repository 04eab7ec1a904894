package mdspm.matrix.io.matlab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Source;

/**
 * A stream as the MAT library reads it. The library's own sources use sun.misc.Unsafe, which Java
 * 24 warns of.
 */
final class MatlabSource implements Source {
  private static final int HEADER_BYTES = 128;

  private final InputStream in;
  private final ByteBuffer scratch = ByteBuffer.allocate(Long.BYTES);
  private long position;

  MatlabSource(InputStream in) {
    this.in = in;
  }

  /** Passes the file's header, and takes the byte order from its end. */
  MatlabSource skipHeader() throws IOException {
    skip(HEADER_BYTES - 2);
    return switch (new String(next(2).array(), 0, 2, ISO_8859_1)) {
      case "IM" -> order(ByteOrder.LITTLE_ENDIAN);
      case "MI" -> order(ByteOrder.BIG_ENDIAN);
      default -> throw new IOException("its header is damaged");
    };
  }

  /** MATLAB stores an array in the narrowest type that holds its values. */
  double readNumber(Mat5Type type) throws IOException {
    return switch (type) {
      case Double -> readDouble();
      case Single -> readFloat();
      case Int8 -> readByte();
      case UInt8 -> Byte.toUnsignedInt(readByte());
      case Int16 -> readShort();
      case UInt16 -> Short.toUnsignedInt(readShort());
      case Int32 -> readInt();
      case UInt32 -> Integer.toUnsignedLong(readInt());
      case Int64 -> (double) readLong();
      case UInt64 -> Double.parseDouble(Long.toUnsignedString(readLong()));
      default -> throw new IOException("expected numbers, not " + type);
    };
  }

  void skipTo(long place) throws IOException {
    if (place < position) {
      throw new IOException("an element is longer than it declares");
    }
    skip(place - position);
  }

  private ByteBuffer next(int bytes) throws IOException {
    readBytes(scratch.array(), 0, bytes);
    return scratch.rewind();
  }

  @Override
  public void readBytes(byte[] buffer, int offset, int length) throws IOException {
    int read = in.readNBytes(buffer, offset, length);
    position += read;
    if (read < length) {
      throw new EOFException();
    }
  }

  /** Reads what it skips, since a seek may pass the end of a file that is cut short. */
  @Override
  public void skip(long bytes) throws IOException {
    IOUtils.skipFully(in, bytes);
    position += bytes;
  }

  /** Closing the result leaves this source open. */
  @Override
  public MatlabSource readInflated(int bytes, int bufferSize) throws IOException {
    InputStream deflated =
        BoundedInputStream.builder()
            .setInputStream(in)
            .setMaxCount(Integer.toUnsignedLong(bytes))
            .setAfterRead(read -> position += Math.max(0, read))
            .setPropagateClose(false)
            .get();
    return new MatlabSource(new BufferedInputStream(new InflaterInputStream(deflated), bufferSize))
        .order(order());
  }

  boolean isAtEnd() throws IOException {
    in.mark(1);
    boolean isAtEnd = in.read() < 0;
    in.reset();
    return isAtEnd;
  }

  @Override
  public boolean isMutatedByChildren() {
    return true;
  }

  @Override
  public MatlabSource order(ByteOrder order) {
    scratch.order(order);
    return this;
  }

  @Override
  public ByteOrder order() {
    return scratch.order();
  }

  @Override
  public long getPosition() {
    return position;
  }

  @Override
  public byte readByte() throws IOException {
    return next(Byte.BYTES).get();
  }

  @Override
  public short readShort() throws IOException {
    return next(Short.BYTES).getShort();
  }

  @Override
  public int readInt() throws IOException {
    return next(Integer.BYTES).getInt();
  }

  @Override
  public long readLong() throws IOException {
    return next(Long.BYTES).getLong();
  }

  @Override
  public float readFloat() throws IOException {
    return next(Float.BYTES).getFloat();
  }

  @Override
  public double readDouble() throws IOException {
    return next(Double.BYTES).getDouble();
  }

  private ByteBuffer block(int bytes) throws IOException {
    byte[] block = new byte[bytes];
    readBytes(block, 0, bytes);
    return ByteBuffer.wrap(block).order(order());
  }

  @Override
  public void readByteBuffer(ByteBuffer buffer) throws IOException {
    buffer.put(block(buffer.remaining()));
  }

  @Override
  public void readShorts(short[] buffer, int offset, int length) throws IOException {
    block(length * Short.BYTES).asShortBuffer().get(buffer, offset, length);
  }

  @Override
  public void readInts(int[] buffer, int offset, int length) throws IOException {
    block(length * Integer.BYTES).asIntBuffer().get(buffer, offset, length);
  }

  @Override
  public void readLongs(long[] buffer, int offset, int length) throws IOException {
    block(length * Long.BYTES).asLongBuffer().get(buffer, offset, length);
  }

  @Override
  public void readFloats(float[] buffer, int offset, int length) throws IOException {
    block(length * Float.BYTES).asFloatBuffer().get(buffer, offset, length);
  }

  @Override
  public void readDoubles(double[] buffer, int offset, int length) throws IOException {
    block(length * Double.BYTES).asDoubleBuffer().get(buffer, offset, length);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
