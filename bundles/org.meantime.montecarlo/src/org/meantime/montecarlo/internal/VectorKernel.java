package org.meantime.montecarlo.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The arithmetic of {@link Polynomials}, step for step, on the Vector API. */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  @Override
  public void log(double[] values, int count) {
    int i = 0;
    for (; i <= count - LANES.length(); i += LANES.length()) {
      LongVector bits =
          DoubleVector.fromArray(LANES, values, i).reinterpretAsLongs().add(Polynomials.TO_ONE);
      DoubleVector k = bits.lanewise(VectorOperators.LSHR, 52)
          .add(Polynomials.SHIFTER_BITS)
          .reinterpretAsDoubles()
          .sub(Polynomials.SHIFTER + 1023);
      DoubleVector m =
          bits.and(Polynomials.MANTISSA).add(Polynomials.ROOT_HALF).reinterpretAsDoubles();
      DoubleVector s = m.sub(1).div(m.add(1));
      DoubleVector z = s.mul(s);
      DoubleVector w = z.mul(z);
      DoubleVector even = w.mul(2.0 / 19)
          .add(2.0 / 15)
          .mul(w)
          .add(2.0 / 11)
          .mul(w)
          .add(2.0 / 7)
          .mul(w)
          .add(2.0 / 3);
      DoubleVector odd =
          w.mul(2.0 / 17).add(2.0 / 13).mul(w).add(2.0 / 9).mul(w).add(2.0 / 5);
      odd.mul(z).add(even).mul(z).add(2).mul(s).add(k.mul(Polynomials.LN_2)).intoArray(values, i);
    }
    for (; i < count; i++) {
      values[i] = Polynomials.log(values[i]);
    }
  }

  @Override
  public void exp(double[] values, int count) {
    int i = 0;
    for (; i <= count - LANES.length(); i += LANES.length()) {
      DoubleVector held =
          DoubleVector.fromArray(LANES, values, i).min(Polynomials.REACH).max(-Polynomials.REACH);
      DoubleVector shifted = held.mul(1 / Polynomials.LN_2).add(Polynomials.SHIFTER);
      DoubleVector k = shifted.sub(Polynomials.SHIFTER);
      DoubleVector r = held.sub(k.mul(Polynomials.LN_2_HIGH)).sub(k.mul(Polynomials.LN_2_LOW));
      DoubleVector w = r.mul(r);
      DoubleVector even = w.mul(1.0 / 479_001_600)
          .add(1.0 / 3_628_800)
          .mul(w)
          .add(1.0 / 40_320)
          .mul(w)
          .add(1.0 / 720)
          .mul(w)
          .add(1.0 / 24)
          .mul(w)
          .add(0.5);
      DoubleVector odd = w.mul(1.0 / 6_227_020_800L)
          .add(1.0 / 39_916_800)
          .mul(w)
          .add(1.0 / 362_880)
          .mul(w)
          .add(1.0 / 5040)
          .mul(w)
          .add(1.0 / 120)
          .mul(w)
          .add(1.0 / 6);
      DoubleVector power = shifted
          .reinterpretAsLongs()
          .add(1023)
          .lanewise(VectorOperators.LSHL, 52)
          .reinterpretAsDoubles();
      odd.mul(r).add(even).mul(w).add(r).add(1).mul(power).intoArray(values, i);
    }
    for (; i < count; i++) {
      values[i] = Polynomials.exp(values[i]);
    }
  }
}
