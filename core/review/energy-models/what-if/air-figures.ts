/** What a review holds about a building's air, beyond the airtightness tests that all schemes share. */
export interface AirFigures {
  /** What the review says that the submitted results rest on. */
  modelled: { n50?: number; q50M3hM2?: number; flowM3h?: number; fanWhM3?: number };
  /** Nothing until the readings are complete. */
  measured?: {
    flowM3h: number;
    /** An imbalance that the model does not allow for. It passes no heat exchanger. */
    unrecoveredM3h: number;
    fanWhM3?: number;
    /** From a sample of the ventilators. */
    isScaled: boolean;
  };
}
