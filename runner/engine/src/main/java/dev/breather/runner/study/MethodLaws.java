package dev.breather.runner.study;

import java.util.List;

/**
 * What the cells of one method show.
 *
 * @param laws one for each range of the parameters in which a law holds; perhaps none
 * @param cells how many cells the method has
 * @param resolved how many of them have an error that the reference resolves
 * @param settled how many of those have orders that agree; all, if nothing is refined
 * @param slope the exponent of the step or the points over all resolved cells, or NaN
 * @param converges whether its error goes to 0 with the step; if not, no law is sought
 */
public record MethodLaws(
    String method,
    List<Law> laws,
    int cells,
    int resolved,
    int settled,
    double slope,
    boolean converges) {}
