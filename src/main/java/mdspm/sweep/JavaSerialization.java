package mdspm.sweep;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/**
 * Packs records that travel between the driver and the executors, because Kryo, which a user may
 * choose, cannot copy them.
 */
public final class JavaSerialization {
  private JavaSerialization() {}

  public static byte[] pack(Serializable content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(content);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("BanSerializableRead") // The bytes come from this application's own processes.
  public static <T> T unpack(byte[] bytes, Class<T> type) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw new IOException("the executor runs another jar than the driver", e);
    }
  }
}
