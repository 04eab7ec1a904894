package mdspm.compare;

import mdspm.model.Setting;
import mdspm.text.Text;

/** How a text calls contenders, settings and keys. */
public interface Naming {
  /** The names of the tables, which SQL and the command line take. */
  Naming STORED =
      new Naming() {
        @Override
        public String contender(String name) {
          return Text.printable(name);
        }

        @Override
        public String setting(Setting setting) {
          return setting.origin() == Setting.Origin.JOB
              ? contender(setting.contender()) + " (" + setting.label() + ")"
              : setting.label();
        }

        @Override
        public String key(String key) {
          return key;
        }
      };

  String contender(String name);

  /** Names a setting within a sentence. */
  String setting(Setting setting);

  String key(String key);

  /** Returns a key as the names of settings spell it. */
  static String shortKey(String key) {
    return key.equals(Setting.GAP) ? "gap" : key;
  }
}
