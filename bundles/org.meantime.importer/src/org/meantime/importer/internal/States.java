package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meantime.data.Formats;
import org.meantime.data.internal.Numbers;

/** The words for failed and suspended that people and other programs use. */
final class States {
  private static final Map<String, State> USUAL = new HashMap<>();

  static {
    put(State.FAILED, """
        f,fail,failed,failure,dead,died,death,broken,broke,exact,event,uncensored,repair,fault,faulty,\
        breakdown,corrective,cm,unscheduled,unplanned,defective,cracked,nok,not ok,interval,\
        interval censored,ausfall,ausgefallen,defekt,defaillant,defaillante,defaillance,panne,\
        en panne,fallo,falla,fallado,fallido,averia,averiado,guasto,guasta,rotto,rottura""");
    put(State.SUSPENDED, """
        s,c,e,sus,susp,suspend,suspended,suspension,censor,censored,right,right censored,rc,survived,\
        survivor,survive,surviving,running,still running,working,still working,operating,operational,\
        in service,still in service,alive,unfailed,not failed,no failure,end,pass,passed,ok,intact,\
        runout,run out,withdrawn,scheduled,planned,preventive,preventative,pm,intakt,zensiert,\
        suspendiert,in betrieb,nicht ausgefallen,kein ausfall,uberlebt,durchlaufer,ende,censure,\
        censuree,suspendu,en service,survivant,non defaillant,fin,censurado,censurada,suspendido,\
        en servicio,funcionando,sin fallo,operativo,censurato,censurata,sospeso,in servizio,\
        funzionante,integro,non guasto""");
    put(State.LEFT_CENSORED, "left,left censored");
    put(State.BEGINS, "start,begin,beginn,debut,inicio,inizio");
  }

  /** The state of a job. For a life, "complete" could be a failure or the end of the test. */
  private static final Set<String> FINISHED =
      Set.of("closed", "complete", "completed", "done", "finished", "repaired", "restored");

  private static final Set<String> UNFINISHED =
      Set.of("open", "in progress", "ongoing", "pending", "unfinished", "incomplete");
  private static final Set<String> YES = Set.of(
      "1", "y", "yes", "true", "t", "ja", "j", "wahr", "oui", "vrai", "si", "verdadero", "vero");
  private static final Set<String> NO =
      Set.of("0", "n", "no", "false", "nein", "falsch", "non", "faux", "falso");
  private static final Set<String> TICKS = Set.of("x", "*", "+", "✓", "✔", "☑", "√");
  private static final Set<String> ENDS = Set.of("e", "end", "ende", "fin");

  private States() {}

  /** A cell as it is looked up, and as options name it: "blank" for an empty one. */
  static String key(String cell) {
    double number = Numbers.parse(cell);
    String plain = Double.isNaN(number) ? Heading.plain(cell) : Formats.exact(number);
    return cell.isEmpty() ? "blank" : plain.isEmpty() ? cell : plain;
  }

  /** What a word means wherever it stands. */
  static Optional<State> usual(String cell) {
    return Optional.ofNullable(USUAL.get(key(cell)));
  }

  /** What a word says of a repair: {@link State#FAILED} if that ran to its end. */
  static Optional<State> ofJob(String cell) {
    if (UNFINISHED.contains(key(cell))) {
      return Optional.of(State.SUSPENDED);
    }
    return FINISHED.contains(key(cell)) ? Optional.of(State.FAILED) : Optional.empty();
  }

  /** Whether a cell that should hold a date says in words that there is none yet. */
  static boolean isRunning(String cell) {
    return cell.length() > 1
        && Character.isLetter(cell.charAt(0))
        && usual(cell).or(() -> ofJob(cell)).equals(Optional.of(State.SUSPENDED));
  }

  static boolean isYes(String cell) {
    return YES.contains(key(cell));
  }

  static boolean isFlag(String cell) {
    return isYes(cell) || NO.contains(key(cell));
  }

  static boolean isTick(String cell) {
    return TICKS.contains(key(cell));
  }

  /** Whether it marks the end of a system's observation. */
  static boolean isEnd(String cell) {
    return ENDS.contains(key(cell));
  }

  private static void put(State state, String words) {
    Arrays.stream(words.split(",")).forEach(word -> USUAL.put(word, state));
  }
}
