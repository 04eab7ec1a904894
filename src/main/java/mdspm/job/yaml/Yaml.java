package mdspm.job.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.text.Text;
import mdspm.text.UserText;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Parses YAML into nodes, within limits. No object is ever built from a tag. */
public final class Yaml {
  private static final int MAX_DEPTH = 20;
  private static final long MAX_NODES = 1_000_000;

  private record Open(Optional<Anchor> anchor, long nodesBefore) {}

  private Yaml() {}

  public static Node parse(String file, String source) {
    String text = source.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' ');
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new CoreSchema())
            .setMaxAliasesForCollections(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    try {
      checkSize(file, new Parse(settings).parseString(text));
      return new Compose(settings)
          .composeString(text)
          .orElseThrow(() -> new BadInputException(file + ":1: the job file is empty"));
    } catch (MarkedYamlEngineException e) {
      String context =
          e.getContextMark()
              .map(mark -> e.getContext() + " on line " + (mark.getLine() + 1) + ", ")
              .orElse("");
      String hint =
          context.contains("alias") ? "; put a glob that starts with * in quotes" : advise(text, e);
      throw fault(file, e.getProblemMark(), "not valid YAML: " + context + e.getProblem() + hint);
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
      throw new BadInputException(
          file + ":" + line + ": not valid YAML: a control character; save the file as UTF-8");
    } catch (YamlEngineException e) {
      throw fault(file, Optional.empty(), "not valid YAML: " + e.getMessage());
    }
  }

  /** The parser may stop a line after the one that is wrong. */
  private static String advise(String text, MarkedYamlEngineException fault) {
    return Stream.concat(fault.getProblemMark().stream(), fault.getContextMark().stream())
        .flatMap(mark -> text.lines().skip(Math.max(0, mark.getLine() - 1)).limit(2))
        .map(NotationAdvice::ofLine)
        .filter(advice -> !advice.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Works on events, since building the nodes of a hostile file would overflow the stack. */
  private static void checkSize(String file, Iterable<Event> events) {
    Deque<Open> open = new ArrayDeque<>();
    Map<Anchor, Long> sizes = new HashMap<>();
    long nodes = 0;
    for (Event event : events) {
      if (event instanceof CollectionStartEvent start) {
        open.push(new Open(start.getAnchor(), nodes++));
        // An alias to a collection that is still open would expand for ever.
        start.getAnchor().ifPresent(anchor -> sizes.put(anchor, MAX_NODES));
      } else if (event instanceof CollectionEndEvent) {
        Open closed = open.pop();
        long size = nodes - closed.nodesBefore();
        closed.anchor().ifPresent(anchor -> sizes.put(anchor, size));
      } else if (event instanceof AliasEvent alias) {
        nodes += sizes.getOrDefault(alias.getAlias(), 1L);
      } else if (event instanceof ScalarEvent scalar) {
        nodes++;
        if (scalar.getValue().contains(UserText.UNREADABLE)) {
          throw fault(file, event.getStartMark(), UserText.NOT_UTF_8);
        }
      }
      if (open.size() > MAX_DEPTH) {
        throw fault(file, event.getStartMark(), "nesting is limited to a depth of " + MAX_DEPTH);
      }
      if (nodes > MAX_NODES) {
        throw fault(
            file,
            event.getStartMark(),
            "the aliases expand beyond the limit of " + Text.grouped(MAX_NODES) + " values");
      }
    }
  }

  private static BadInputException fault(String file, Optional<Mark> mark, String cause) {
    int line = mark.map(Mark::getLine).orElse(0) + 1;
    return new BadInputException(file + ":" + line + ": " + Text.printable(cause));
  }
}
