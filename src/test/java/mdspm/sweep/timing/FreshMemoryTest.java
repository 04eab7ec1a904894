package mdspm.sweep.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class FreshMemoryTest {
  @Test
  void aTimingThatMetNewPagesIsTakenAgain() {
    AtomicInteger calls = new AtomicInteger();
    double seconds =
        FreshMemory.avoiding(
            () -> {
              if (calls.incrementAndGet() > 1) {
                return 1000;
              }
              // A block this large comes straight from the kernel.
              return 1e-15 * ByteBuffer.allocateDirect(64 << 20).capacity();
            },
            1);
    assertThat(seconds).isEqualTo(1000);
    assertThat(calls).hasValue(2);
  }
}
