package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meantime.data.internal.Units;

/** What a column can mean, with the headings under which people and other programs write it. */
public enum Role {
  TIME(
      "Time",
      "times,t,life,lives,lifetime,age,ttf,ttr,tbf,duration,downtime,stop,time to failure,time to repair,time between failures,repair time,repair times,failure time,failure times,"
          + "time failed,state end time,time to f or s,time to event,operating time,operating hours,mileage,distance,cycles to failure,hours to failure,cumulative time"),
  STATE(
      "State",
      "status,event,f s,f or s,state f or s,censored,censor,censoring,cens,censoring indicator,censor code,is censored,right censored,suspended,failed,failure,fail,delta,f e"),
  COUNT(
      "Count",
      "counts,n,qty,quantity,freq,frequency,number in state,number of units,number in group,number of failures,number failed,failures"),
  ENTRY("Age at entry", "entry age,entry time,age at entry,truncation,left truncation"),
  LOWER(
      "Interval start",
      "left,start,from,start time,lower bound,last inspected,last inspection,time left,interval start"),
  UPPER("Interval end", "right,end,to,end time,upper bound,time right,interval end"),
  SYSTEM("System", "system id,system name"),
  IN_SERVICE(
      "In-service date",
      "in service date,date in service,install date,installed,installation date,date installed,start date,commissioned"),
  FAILED_ON(
      "Failure date",
      "failure date,date failed,date of failure,fail date,failed date,removal date,removed,end date");

  private static final Pattern UNIT = Pattern.compile(
      "(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]\\s*|(.*?)(?:\\s+in\\s+|[\\s_,/.-]+)(\\p{Alpha}+)");

  private final String label;
  private final Set<String> headings;

  Role(String label, String headings) {
    this.label = label;
    this.headings = Set.of(headings.split(","));
  }

  /** The name in {@code --column ROLE=NAME}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  /** The role that a heading names. A bare unit, such as "Hours", names the time. */
  static Optional<Role> named(String heading) {
    String words = words(heading);
    return Arrays.stream(values())
        .filter(role -> words(role.id()).equals(words)
            || role.headings.contains(words)
            || role == TIME && words.length() > 1 && Units.isKnown(words))
        .findFirst();
  }

  /** A heading in lower-case words, without its unit. */
  static String words(String heading) {
    String spaced = heading.replaceAll("(\\p{Ll})(\\p{Lu}\\p{Ll})", "$1 $2");
    Matcher parts = UNIT.matcher(spaced);
    if (heading.length() < 200 && parts.matches()) {
      spaced = parts.group(1) != null
          ? parts.group(1)
          : Units.isKnown(parts.group(4))
                  && parts.group(3).length() > 1
                  && !parts.group(3).matches("(?i).*\\bf or|operating")
              ? parts.group(3)
              : spaced;
    }
    return spaced.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
  }

  /** The unit that a heading states, as in "Time (h)", "life_hours" or "Miles". Empty if none. */
  static String unit(String heading) {
    Matcher parts = UNIT.matcher(heading);
    if (heading.length() < 200
        && parts.matches()
        && (parts.group(2) != null
            || Units.isKnown(parts.group(4)) && !words(heading).endsWith("f or s"))) {
      String unit = parts.group(2) != null ? parts.group(2) : parts.group(4);
      return unit.matches("(?i)h+:mm(:ss)?") ? "h" : Units.symbol(unit);
    }
    String first = words(heading).split(" ")[0];
    return first.length() > 1 && Units.isKnown(first) ? Units.symbol(first) : "";
  }
}
