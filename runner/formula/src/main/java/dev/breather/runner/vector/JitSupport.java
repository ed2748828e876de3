package dev.breather.runner.vector;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Properties;

/** What this JVM's compiler can make of vector code. */
final class JitSupport {
  private static final int FIRST_GRAAL_WITH_VECTORS = 25;

  /** Enough for the first processor's entry in /proc/cpuinfo. */
  private static final int ENTRY_BYTES = 2048;

  private JitSupport() {}

  static boolean optimisesVectors(Properties system, int release) {
    String mode = system.getProperty("java.vm.info", "");
    String maker =
        system.getProperty("java.vendor.version", "") + system.getProperty("java.vm.vendor", "");
    return mode.contains("mixed mode")
        && !mode.contains("emulated-client")
        && (release >= FIRST_GRAAL_WITH_VECTORS || !maker.contains("GraalVM"));
  }

  /** Asking the JVM is slow, so that is left for where the answer is in doubt. */
  static boolean hasFusedMultiplyAdd() {
    return (processorListsFma() && !optionsMayTurnFmaOff())
        || ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
            .getVMOption("UseFMA")
            .getValue()
            .equals("true");
  }

  private static boolean processorListsFma() {
    try (InputStream in = new FileInputStream("/proc/cpuinfo")) {
      return new String(in.readNBytes(ENTRY_BYTES), StandardCharsets.ISO_8859_1).contains(" fma ");
    } catch (IOException notLinux) {
      return false;
    }
  }

  /** The launcher opens the JDK's own list of options, which has those of every source. */
  private static boolean optionsMayTurnFmaOff() {
    try {
      Object options =
          Class.forName("jdk.internal.misc.VM").getMethod("getRuntimeArguments").invoke(null);
      String all = Arrays.toString((String[]) options);
      return all.contains("UseFMA") || all.contains("UseAVX") || all.contains("UseSSE");
    } catch (ReflectiveOperationException closed) {
      return true;
    }
  }
}
