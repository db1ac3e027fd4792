package org.culprit.formats.internal.openpsa;

import com.google.common.base.Splitter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.culprit.formats.ReaderTestCase;

/** Writes Open-PSA trees whose basic events have expressions. */
abstract class StochasticTestCase extends ReaderTestCase {
  /**
   * The XML for a term such as {@code (exponential $rate T)}, in which {@code $rate} is a parameter
   * and {@code T} is the mission time.
   */
  static String xml(String term) {
    StringBuilder xml = new StringBuilder();
    Deque<String> open = new ArrayDeque<>();
    for (String word : Splitter.on(' ').omitEmptyStrings().split(term.replace(")", " )"))) {
      if (word.startsWith("(")) {
        open.push(word.substring(1));
        xml.append("<" + open.element() + ">");
      } else if (word.equals(")")) {
        xml.append("</" + open.pop() + ">");
      } else if (word.startsWith("$")) {
        xml.append("<parameter name='" + word.substring(1) + "'/>");
      } else {
        xml.append(word.equals("T") ? "<system-mission-time/>" : "<float value='" + word + "'/>");
      }
    }
    return xml.toString();
  }

  static String parameter(String name, String attributes, String term) {
    return "<define-parameter name='%s' %s>%s</define-parameter>"
        .formatted(name, attributes, xml(term));
  }

  /** A tree that is the OR of e0, e1 and so on, each with one term and on a line of its own. */
  static String tree(List<String> terms, String more) {
    StringBuilder inputs = new StringBuilder();
    StringBuilder events = new StringBuilder();
    for (int i = 0; i < terms.size(); i++) {
      inputs.append("<basic-event name='e" + i + "'/>");
      events.append(
          "\n<define-basic-event name='e" + i + "'>" + xml(terms.get(i)) + "</define-basic-event>");
    }
    return "<opsa-mef><define-fault-tree name='T'><define-gate name='top'><or>%s</or></define-gate>%s%s</define-fault-tree></opsa-mef>"
        .formatted(inputs, events, more);
  }
}
