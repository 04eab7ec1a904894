package mdspm.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import mdspm.store.fs.FileSystems;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.functional.CallableRaisingIOE;

/**
 * One driver's way to a folder. After so many file operations, all its threads freeze before their
 * next, as under SIGSTOP. It is a configuration because Hadoop hands that to each file system.
 */
final class Stall extends Configuration {
  private final AtomicInteger allowed;
  private final boolean countsReads;
  private final CountDownLatch awake = new CountDownLatch(1);
  private final AtomicInteger underWay = new AtomicInteger();
  private volatile boolean hasBegun;

  Stall(int allowed, boolean countsReads) {
    super(false);
    this.allowed = new AtomicInteger(allowed);
    this.countsReads = countsReads;
    set("fs.failing.impl", StallingFileSystem.class.getName());
    setBoolean("fs.failing.impl.disable.cache", true);
  }

  ResultFolder open(java.nio.file.Path folder) {
    return new ResultFolder(new FileSystems(this), new Path("failing:" + folder));
  }

  boolean isFrozen() {
    return hasBegun && underWay.get() == 0;
  }

  void wake() {
    awake.countDown();
  }

  <T> T step(boolean changes, CallableRaisingIOE<T> operation) throws IOException {
    underWay.incrementAndGet();
    try {
      if (hasBegun || ((changes || countsReads) && allowed.getAndDecrement() <= 0)) {
        hasBegun = true;
        underWay.decrementAndGet();
        awake.await();
        underWay.incrementAndGet();
      }
      return operation.apply();
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    } finally {
      underWay.decrementAndGet();
    }
  }
}
