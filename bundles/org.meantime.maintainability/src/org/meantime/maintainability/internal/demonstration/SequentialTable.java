package org.meantime.maintainability.internal.demonstration;

import java.util.Arrays;

/**
 * The plans of method 8, as the numbers of tasks at which their acceptance and rejection numbers
 * step up.
 */
public enum SequentialTable {
  A1(
      29,
      5,
      new int[] {
        12, 15, 19, 22, 25, 29, 32, 35, 39, 42, 46, 49, 52, 56, 59, 63, 66, 69, 73, 76, 79, 83, 86,
        90, 93, 96, 100
      },
      new int[] {
        5, 6, 9, 13, 16, 20, 23, 26, 30, 33, 36, 40, 43, 47, 50, 53, 57, 60, 63, 67, 70, 74, 77, 80,
        84, 87, 90, 94, 97
      }),
  B1(5, 2, new int[] {26, 46, 65, 85}, new int[] {2, 14, 34, 53, 73, 93}),
  B2(2, 2, new int[] {57, 99}, new int[] {2, 28, 70});

  static final int LAST_TASK = 100;

  private final int allowedAtEnd;
  private final int firstRejection;
  private final int[] acceptanceSteps;
  private final int[] rejectionSteps;

  SequentialTable(
      int allowedAtEnd, int firstRejection, int[] acceptanceSteps, int[] rejectionSteps) {
    this.allowedAtEnd = allowedAtEnd;
    this.firstRejection = firstRejection;
    this.acceptanceSteps = acceptanceSteps;
    this.rejectionSteps = rejectionSteps;
  }

  /**
   * The most exceedances that accept after some tasks, or -1 while acceptance is not yet possible.
   */
  public int acceptAt(int tasks) {
    return passed(acceptanceSteps, tasks) - 1;
  }

  /**
   * The fewest exceedances that reject, or more than there are tasks while rejection is not yet
   * possible.
   */
  public int rejectAt(int tasks) {
    return firstRejection + Math.max(0, passed(rejectionSteps, tasks) - 1);
  }

  /** The exact chance of acceptance when each task exceeds the limit with some probability. */
  public double acceptance(double rate) {
    double[] undecided = new double[LAST_TASK + 1];
    undecided[0] = 1;
    double accepted = 0;
    for (int tasks = 1; tasks <= LAST_TASK; tasks++) {
      for (int count = tasks; count >= 0; count--) {
        double chance =
            undecided[count] * (1 - rate) + (count == 0 ? 0 : undecided[count - 1] * rate);
        Decision decision = decide(tasks, count);
        accepted += decision == Decision.ACCEPT ? chance : 0;
        undecided[count] = decision == Decision.CONTINUE ? chance : 0;
      }
    }
    return accepted;
  }

  Decision decide(int tasks, int exceedances) {
    if (tasks == LAST_TASK) {
      return Decision.of(exceedances <= allowedAtEnd);
    }
    return exceedances <= acceptAt(tasks)
        ? Decision.ACCEPT
        : exceedances >= rejectAt(tasks) ? Decision.REJECT : Decision.CONTINUE;
  }

  private static int passed(int[] steps, int tasks) {
    int found = Arrays.binarySearch(steps, tasks);
    return found < 0 ? -found - 1 : found + 1;
  }
}
