package org.meantime.importer.internal.log;

/**
 * A row of a maintenance log. A number that the row lacks is NaN, and moments are days since 1970.
 *
 * @param failure false for planned work, and for a row that only gives a reading or names a system
 * @param fault why the row cannot be used, or empty
 */
record Job(
    int row,
    String system,
    boolean failure,
    double inService,
    double failed,
    double restored,
    double meter,
    String fault) {}
