package dev.breather.runner.simulation;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.problem.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The fields on the grid at one time. Each array holds them one after another.
 *
 * @param rates their derivatives in the user's clock
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy unasked, and never compared.
public record State(double time, List<Field> fields, double[] values, double[] rates) {
  /** The same fields at the same time, with each of the two arrays replaced. */
  public State map(UnaryOperator<double[]> change) {
    return new State(time, fields, change.apply(values), change.apply(rates));
  }

  /** The same with each field, and each time derivative, replaced by itself. */
  State mapEachField(UnaryOperator<double[]> change) {
    return map(
        stacked ->
            IntStream.range(0, fields.size())
                .mapToObj(i -> change.apply(part(stacked, i, fields.size())))
                .flatMapToDouble(Arrays::stream)
                .toArray());
  }

  public State copy() {
    return map(double[]::clone);
  }

  /** A field or a time derivative by its name. With one field, it is the state's own array. */
  public double[] get(String name) {
    int index = Field.names(fields).indexOf(name);
    return part(index < fields.size() ? values : rates, index % fields.size(), fields.size());
  }

  static double[] part(double[] stacked, int index, int count) {
    int size = stacked.length / count;
    return count == 1 ? stacked : Arrays.copyOfRange(stacked, index * size, (index + 1) * size);
  }

  public static void write(List<State> states, Encoder out) throws IOException {
    out.whole(states.size());
    for (State state : states) {
      out.number(state.time);
      out.array(state.values);
      out.array(state.rates);
    }
  }

  public static List<State> read(List<Field> fields, Decoder in) throws IOException {
    List<State> states = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      states.add(new State(in.number(), fields, in.array(), in.array()));
    }
    return states;
  }
}
