package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.meantime.data.Dataset;
import org.meantime.data.Unit;

/**
 * What a column can mean in the layouts of life data and logs, with the headings that say so beyond
 * doubt. Analyses add roles of their own.
 */
public enum Meaning {
  TIME("Time", """
      times,t,life,lives,lifetime,age,ttf,ttr,tbf,duration,downtime,stop,time to failure,\
      time to repair,time between failures,repair time,repair times,failure time,failure times,\
      time failed,state end time,time to f or s,time to event,operating time,operating hours,\
      mileage,distance,cycles to failure,hours to failure,cumulative time,zeit,dauer,laufzeit,\
      lebensdauer,betriebszeit,betriebsstunden,reparaturzeit,temps,duree,duree de vie,tiempo,\
      duracion,vida,tempo,durata,vita"""),
  STATE("State", """
      status,event,f s,f or s,state f or s,censored,censor,censoring,cens,censoring indicator,\
      censor code,is censored,right censored,suspended,failed,failure,fail,delta,f e,zustand,\
      zensiert,ausgefallen,ausfall,etat,statut,censure,defaillant,defaillance,estado,censurado,fallo,\
      stato,censurato,guasto"""),
  COUNT("Count", """
      counts,n,qty,quantity,freq,frequency,number in state,number in group,anzahl,menge,stuckzahl,\
      haufigkeit,quantite,nombre,effectif,cantidad,frecuencia,quantita,frequenza"""),
  ENTRY("Age at entry", "entry age,entry time,age at entry,left truncation"),
  TRUNCATION("Right truncation", "right truncation"),
  LOWER("Interval start", """
      left,start,from,start time,lower bound,last inspected,last inspection,time left,\
      interval start,von,debut,desde,da"""),
  UPPER("Interval end", "right,end,to,end time,upper bound,time right,interval end,bis,fin,hasta"),
  SYSTEM("System", "system id,system name,systeme,sistema"),
  UNIT("Unit of each time", ""),
  FAILURES("Failures", ""),
  SUSPENSIONS("Suspensions", ""),
  INSPECTED("Units inspected", """
      number inspected,no inspected,n inspected,units inspected,examined,gepruft,inspectes,\
      inspeccionados,ispezionati"""),
  AT_RISK("Units at risk", "number at risk,no at risk,n at risk,n risk,units at risk"),
  REMAINING("Units still running", ""),
  CUMULATIVE_COUNT("Cumulative count", ""),
  PERIOD_END("End of period", ""),
  PERIOD_LENGTH("Length of period", ""),
  ORIGIN("Meter at installation", ""),
  IN_SERVICE("In-service date", ""),
  FAILED_ON("Failure date", ""),
  LAST_SEEN("Date last seen", ""),
  RESTORED("Date restored", ""),
  METER("Meter at failure", ""),
  CODE("Failure code", "");

  /** Such as "No. of units" and "n_events". */
  private static final Pattern NUMBER_OF = Pattern.compile(
      "(n|no|nb|num|number|count|qty|anzahl|nombre|numero)( of| de| di| d)? (units|items|events|parts|samples|observations|repairs|tasks|teile|unites|pieces|unidades|piezas|unita|pezzi)");

  private final String label;
  private final Set<String> headings;

  Meaning(String label, String headings) {
    this.label = label;
    this.headings = headings.isEmpty()
        ? Set.of()
        : Set.of((name().toLowerCase(Locale.ROOT).replace('_', ' ') + "," + headings).split(","));
  }

  /** The name in {@code --column ROLE=NAME}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  public static Optional<Meaning> withId(String id) {
    return id.equalsIgnoreCase(Dataset.EVENT)
        ? Optional.of(STATE)
        : Arrays.stream(values())
            .filter(meaning -> meaning.id().equalsIgnoreCase(id))
            .findFirst();
  }

  boolean isNamedBy(Heading heading) {
    return named(heading).equals(Optional.of(this));
  }

  /** What a heading names. A bare unit, such as "Hours", names the time. */
  static Optional<Meaning> named(Heading heading) {
    String words = heading.words();
    return Arrays.stream(values())
        .filter(meaning -> meaning.headings.contains(words)
            || meaning == TIME && words.length() > 1 && Unit.of(words).isKnown()
            || meaning == COUNT && NUMBER_OF.matcher(words).matches())
        .findFirst();
  }
}
