package org.meantime.systems.internal.mission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meantime.systems.internal.logic.Influence;
import org.meantime.systems.internal.logic.Solution;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Part;

/** The lives of terms, for one choice of the lives of the parts. It is for one thread. */
final class Scenario {
  private final Function<Part, Life> lives;
  private final Precision precision;
  private final Map<Term, Life> known = new IdentityHashMap<>();

  /** Equal standby groups have equal successions, and so share a table. */
  private final Map<Life, Life> tables = new HashMap<>();

  Scenario(Function<Part, Life> lives, Precision precision) {
    this.lives = lives;
    this.precision = precision;
  }

  /** One in which parts with the same model have the same life, which is evaluated once. */
  static Scenario ofModels(Function<Model, Life> lives, Precision precision) {
    Map<Model, Life> shared = new HashMap<>();
    return new Scenario(part -> shared.computeIfAbsent(part.life(), lives), precision);
  }

  static Scenario ofDraw(int draw, Precision precision) {
    return ofModels(model -> Life.of(model.draw(draw)), precision);
  }

  /** The same, with another life in place of one model. */
  Scenario with(Model model, Life life) {
    return new Scenario(part -> part.life() == model ? life : lives.apply(part), precision);
  }

  Life life(Term term) {
    if (term instanceof Term.Leaf leaf) {
      return lives.apply(leaf.part());
    }
    if (!known.containsKey(term)) {
      known.put(term, combine(term, this::life, this::table));
    }
    return known.get(term);
  }

  /** The same life, for when it is needed at many times. */
  Life table(Term term) {
    return term instanceof Term.Leaf
        ? life(term)
        : tables.computeIfAbsent(life(term), life -> tabulated(life));
  }

  /** The influence of each part at a time, in the order of their numbers. */
  List<Influence> influences(Term.Logic top, double time) {
    Structure structure = new Structure(top, this::life);
    structure.hazard(time);
    List<Influence> ofInputs = structure.evaluation.influences();
    List<Influence> ofParts = new ArrayList<>();
    for (int i = 0; i < ofInputs.size(); i++) {
      Term input = top.inputs().get(i);
      Influence outer = ofInputs.get(i);
      for (int part = input.first(); part < input.end(); part++) {
        double best = forced(input, part, Life.PERFECT).hazard(time);
        double worst = forced(input, part, Life.FAILED).hazard(time);
        double rise = Life.failed(best) < 0.5
            ? Life.failed(worst) - Life.failed(best)
            : Life.works(best) - Life.works(worst);
        ofParts.add(new Influence(
            outer.failure(Life.works(best), Life.failed(best)),
            outer.failure(Life.works(worst), Life.failed(worst)),
            outer.slope() * Math.max(0, rise)));
      }
    }
    return ofParts;
  }

  /** A term's life with that of one of its parts replaced. */
  private Life forced(Term term, int part, Life life) {
    if (term instanceof Term.Leaf) {
      return life;
    }
    return combine(
        term,
        inner -> holds(inner, part) ? forced(inner, part, life) : table(inner),
        inner -> holds(inner, part) ? shared(forced(inner, part, life)) : table(inner));
  }

  private static boolean holds(Term term, int part) {
    return term.first() <= part && part < term.end();
  }

  /** Among like reserves, leaving out one or another gives the same succession. */
  private Life shared(Life life) {
    return life instanceof Succession
        ? tables.computeIfAbsent(life, this::tabulated)
        : tabulated(life);
  }

  private Life tabulated(Life life) {
    return life instanceof Succession || life instanceof Structure
        ? new Tabulated(life, precision)
        : life;
  }

  private Life combine(Term term, Function<Term, Life> inputs, Function<Term, Life> members) {
    if (term instanceof Term.Sum sum) {
      return Succession.of(members.apply(sum.early()), members.apply(sum.late()), precision);
    }
    return term instanceof Term.Logic logic ? new Structure(logic, inputs) : Life.PERFECT;
  }

  /** The life of a solved structure. */
  private static final class Structure implements Life {
    private final Solution.Evaluation evaluation;
    private final List<Life> distinct = new ArrayList<>();
    private final int[] places;
    private final double[] works;
    private final double[] failed;

    Structure(Term.Logic logic, Function<Term, Life> lives) {
      evaluation = logic.solution().evaluation();
      places = new int[logic.inputs().size()];
      Map<Life, Integer> numbers = new HashMap<>();
      for (int i = 0; i < places.length; i++) {
        places[i] = numbers.computeIfAbsent(lives.apply(logic.inputs().get(i)), life -> {
          distinct.add(life);
          return distinct.size() - 1;
        });
      }
      works = new double[distinct.size()];
      failed = new double[distinct.size()];
    }

    @Override
    public double hazard(double time) {
      for (int i = 0; i < works.length; i++) {
        double hazard = distinct.get(i).hazard(time);
        failed[i] = Life.failed(hazard);
        works[i] = failed[i] < 0.5 ? 1 - failed[i] : Life.works(hazard);
      }
      for (int i = 0; i < places.length; i++) {
        evaluation.set(i, works[places[i]], failed[places[i]]);
      }
      evaluation.run();
      return Life.hazardOf(evaluation.works(), evaluation.failed());
    }
  }
}
