package dev.breather.runner.formula;

/**
 * The loops of an {@link ArrayFormula}. The caller fills the first registers, and each instruction
 * fills one more.
 *
 * @param given how many registers the caller fills
 * @param inputs the numbers of the inputs that are read, which are also those of their registers
 * @param results the register of each formula's value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Program(int given, int[] inputs, Instruction[] instructions, int[] results) {}
