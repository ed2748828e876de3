package dev.breather.runner.measure;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;

/** Gathers one term as the blocks of a run go by. */
interface Tally {
  String GAP = "the formula in it has no value at some time";

  /** Whether it would gain from shorter blocks in place of an unsettled one. */
  boolean needs(Block block);

  void add(Block block);

  /** Whether it has seen all that it wants, once the blocks reach a time. */
  boolean isDone(double time);

  Reading result();

  void save(Encoder out) throws IOException;

  void restore(Decoder in) throws IOException;
}
