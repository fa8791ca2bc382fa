import type { Criterion } from './space-conditioning.ts';

/** Smaller buildings use further fits, which we do not have. */
export const ESTIMATE_ABOVE_FT2 = 1000;
/** Guidebook H-2. */
const ENVELOPE_RATIO = { least: 0.71, most: 3.07 };

export interface EstimateInputs {
  envelopeFt2: number;
  icfaFt2: number;
  /** One for a non-residential building. */
  units: number;
  occupants: number;
  heatingDegreeDays65: number;
  coolingDegreeDays50: number;
  irradiationKwhM2: number;
  dehumidificationDegreeDays: number;
  priceUsdKwh: number;
  heatingDesignF: number;
  coolingDesignF: number;
  heatingIrradianceBtuhFt2: number;
  coolingIrradianceBtuhFt2: number;
}

const sum = (...terms: number[]) => terms.reduce((total, term) => total + term);

/**
 * The main regression fits behind Phius's targets, per ft² of iCFA, second-hand from NREL's openstudio-standards.
 * Capitals are the fits' factors, and small letters the same less their means.
 */
export function estimateTargets(given: EstimateInputs): Record<Criterion, number> {
  const E = Math.min(ENVELOPE_RATIO.most, Math.max(ENVELOPE_RATIO.least, given.envelopeFt2 / given.icfaFt2));
  const [U, O] = [given.units / given.icfaFt2, given.occupants / given.icfaFt2];
  const { heatingDegreeDays65: H, coolingDegreeDays50: K, irradiationKwhM2: G, priceUsdKwh: P } = given;
  const { dehumidificationDegreeDays: W, heatingDesignF: Th, coolingDesignF: Tc } = given;
  const { heatingIrradianceBtuhFt2: Ih, coolingIrradianceBtuhFt2: Ic } = given;
  const [e, u, o] = [E - 1.766, U - 0.0008646735, O - 0.0027218];
  const [h, k, g] = [H - 5860.0833333, K - 4104.8333333, G - 1451.0633333];
  const [w, p, th, tc] = [W - 0.3233057481, P - 0.2029193333, Th - 14.7102, Tc - 78.127];
  return {
    heatingDemand: sum(
      3.2606827206,
      1.1634499236 * E + 904.39163818 * U + 0.000604853 * H - 0.001645777 * G - 11.87299596 * P,
      0.8314860529 * e * e + 0.0002310823 * e * h - 5.736435e-8 * h * h,
      -3.260379e-7 * h * g - 3.851052937 * e * p - 0.001897043 * h * p,
    ),
    coolingDemand: sum(
      -6.510791255,
      -0.749993351 * E + 1624.6144639 * U + 0.0004550801 * K + 0.004990109 * G + 7.9460878688 * W,
      1.6367059356 * e * e + 8.6952014e-8 * k * k + 0.001671947 * e * g,
      1.3639e-6 * k * g + 5547.7542211 * u * w - 15.67511944 * w * p,
    ),
    heatingLoad: sum(
      4.6700403241,
      0.6774809481 * E + 239.08369574 * O + 596.681543 * U - 0.000177742 * H,
      -0.076727655 * Th - 0.03316804 * Ih - 4.140193817 * P,
      0.8449921713 * e * e + 2.8376386e-8 * h * h - 0.013821021 * e * th,
      -20.10551451 * u * th + 5.1870203e-6 * h * th + 0.1264922802 * th * p,
    ),
    coolingLoad: sum(
      -7.289806442,
      98.245977611 * O + 236.93351876 * U + 0.0967328928 * Tc + 0.010777725 * Ic,
      1.7699655e-8 * k * k + 6.5268802e-6 * k * tc + 0.0165401721 * tc * e,
      8.0465528305 * tc * o + 0.0000322288 * k * e + 0.6579032913 * e * e,
    ),
  };
}
