package mdspm.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdspm.model.Setting;
import mdspm.plugin.Key;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import org.junit.jupiter.api.Test;

class MethodsTest {
  @Test
  void aNewKeyChangesNoIdWhileItHasItsDefault() {
    Registration today = Registry.get("gauss_seidel");
    List<Key> keys =
        Stream.concat(today.keys().stream(), Stream.of(Key.whole("passes", 1, 9).orElse(1)))
            .toList();
    Registration later = new Registration(today.type(), today.name(), keys, null);
    Setting stored = Methods.setting(today, Map.of("omega", 1.5), null);

    Setting atDefault = Methods.setting(later, Map.of("omega", 1.5, "passes", 1L), null);

    assertThat(atDefault.id()).isEqualTo(stored.id());
    assertThat(Methods.parameters(later, atDefault).whole("passes")).isEqualTo(1);
    assertThat(Methods.setting(later, Map.of("omega", 1.5, "passes", 2L), null).id())
        .isNotEqualTo(stored.id());
  }
}
