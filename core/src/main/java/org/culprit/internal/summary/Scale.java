package org.culprit.internal.summary;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.culprit.Moment;

/** What the position of a moment counts. The names are stored in summaries. */
enum Scale {
  CALENDAR,
  TIME_OF_DAY,
  NUMBER;

  private static final int PLACES = 9;
  private static final Moment ORIGIN = Moment.of("", BigDecimal.ZERO);

  static Scale of(Moment moment) {
    return !moment.isInSeconds() ? NUMBER : moment.dateTime().isPresent() ? CALENDAR : TIME_OF_DAY;
  }

  /** The whole number, or the seconds since 1970 or since midnight on the journal's own clock. */
  static long onTheClock(Moment moment) {
    return moment
        .dateTime()
        .map(time -> time.toEpochSecond(ZoneOffset.UTC))
        .orElseGet(() -> whole(moment));
  }

  private static long whole(Moment moment) {
    return moment.since(ORIGIN).setScale(0, RoundingMode.FLOOR).longValue();
  }

  static void write(DataOutput out, Moment moment) throws IOException {
    long whole = whole(moment);
    out.writeUTF(moment.text());
    out.writeUTF(of(moment).name());
    out.writeLong(whole);
    out.writeInt(
        moment.since(ORIGIN).subtract(BigDecimal.valueOf(whole)).movePointRight(PLACES).intValue());
    out.writeInt((int) (onTheClock(moment) - whole));
  }

  static Moment read(DataInput in) throws IOException {
    String text = in.readUTF();
    Scale scale = valueOf(in.readUTF());
    long whole = in.readLong();
    int billionths = in.readInt();
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(in.readInt());
    return switch (scale) {
      case CALENDAR -> Moment.of(text, Instant.ofEpochSecond(whole, billionths).atOffset(offset));
      case TIME_OF_DAY -> Moment.of(text, LocalTime.ofSecondOfDay(whole).withNano(billionths));
      case NUMBER ->
          Moment.of(text, BigDecimal.valueOf(whole).add(BigDecimal.valueOf(billionths, PLACES)));
    };
  }
}
