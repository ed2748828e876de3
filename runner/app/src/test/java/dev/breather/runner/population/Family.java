package dev.breather.runner.population;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** A kind of problem. Its weight is its share of the population. */
record Family(String name, int weight, Consumer<Problem> recipe) {
  /** The problems from this index on have damping, walls, jumps, other speeds or two fields. */
  static final int FIRST_GENERAL = 1020;

  /** Every family. A new group of families joins here. */
  static List<Family> all() {
    List<Family> all = plain();
    all.addAll(GeneralProblems.FAMILIES);
    return all;
  }

  static List<Family> plain() {
    List<Family> all = new ArrayList<>(NonlinearWaves.FAMILIES);
    all.addAll(TimeDependentForces.FAMILIES);
    all.addAll(FineStructure.FAMILIES);
    return all;
  }

  /** The family of the problem with this index: they take turns, as often as their weights say. */
  static Family of(int index) {
    List<Family> turns = new ArrayList<>();
    for (Family family : index < FIRST_GENERAL ? plain() : GeneralProblems.FAMILIES) {
      turns.addAll(Collections.nCopies(family.weight, family));
    }
    return turns.get(index % turns.size());
  }
}
