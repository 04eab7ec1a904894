package mdspm.report.charts;

import java.util.List;
import java.util.function.Predicate;
import mdspm.model.Setting;
import mdspm.report.study.Contender;
import mdspm.report.study.Study;

/** A sentence of a caption that lists contenders, such as "Not solved: a and b." */
public record Remark(String what, List<Mention> mentions) {
  /** {@code text} is what the list says for the contender. */
  public record Mention(Contender contender, String text) {
    Mention(Contender contender) {
      this(contender, contender.label());
    }

    /** Names the setting too if a picture shows all the settings. */
    static Mention of(Study study, Setting setting, boolean showsAll) {
      Contender contender = study.contenderOf(setting);
      return new Mention(contender, showsAll ? study.labels().setting(setting) : contender.label());
    }
  }

  /** Is empty if it would list nobody. */
  String sentence(Predicate<Contender> isShown) {
    return Wording.listed(
        what,
        mentions.stream()
            .filter(mention -> isShown.test(mention.contender()))
            .map(Mention::text)
            .toList());
  }
}
