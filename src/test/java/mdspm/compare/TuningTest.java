package mdspm.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import mdspm.model.Run;
import mdspm.model.Setting;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuningTest {
  private static Run runOf(String method, double omega) {
    Run run = MadeUpRun.runOf(method, "solved", 100).toRun();

    Setting setting =
        new Setting(method, Map.of(Setting.OMEGA, omega), null, method, Setting.Origin.METHOD);
    return run.with(setting);
  }

  @ParameterizedTest
  @CsvSource({"mdspm, true, false", "mdspm, false, true", "push, true, true"})
  void aOneSidedOmegaIsACaveatUnlessTheUserComparesTwoOmegasOfOneMethod(
      String rivalMethod, boolean isOmegaChosen, boolean hasCaveat) {
    Set<String> chosenKeys = isOmegaChosen ? Set.of(Setting.OMEGA) : Set.of();
    Run plain = runOf("mdspm", 1);
    Run relaxed = runOf(rivalMethod, 1.5);
    Tuning own = new Tuning("plain", List.of(plain), chosenKeys);
    Tuning rival = new Tuning("relaxed", List.of(relaxed), chosenKeys);

    List<Caveat> caveats = own.caveats(plain.setting(), rival, relaxed.setting());

    assertThat(caveats.contains(new Caveat.OneSidedOmega("relaxed", "plain"))).isEqualTo(hasCaveat);
  }
}
