/** A 2 × 2 matrix: how the balances of heat and of water change with a node's temperature and wetness. */
export class Block {
  heatByCelsius = 0;
  heatByWetness = 0;
  waterByCelsius = 0;
  waterByWetness = 0;

  subtract(other: Block): void {
    this.heatByCelsius -= other.heatByCelsius;
    this.heatByWetness -= other.heatByWetness;
    this.waterByCelsius -= other.waterByCelsius;
    this.waterByWetness -= other.waterByWetness;
  }

  invert(): void {
    const { heatByCelsius: a, heatByWetness: b, waterByCelsius: c, waterByWetness: d } = this;
    const scale = 1 / (a * d - b * c);
    this.heatByCelsius = d * scale;
    this.heatByWetness = -b * scale;
    this.waterByCelsius = -c * scale;
    this.waterByWetness = a * scale;
  }

  /** Becomes itself times the other. */
  multiply(other: Block): void {
    const { heatByCelsius: a, heatByWetness: b, waterByCelsius: c, waterByWetness: d } = this;
    this.heatByCelsius = a * other.heatByCelsius + b * other.waterByCelsius;
    this.heatByWetness = a * other.heatByWetness + b * other.waterByWetness;
    this.waterByCelsius = c * other.heatByCelsius + d * other.waterByCelsius;
    this.waterByWetness = c * other.heatByWetness + d * other.waterByWetness;
  }
}
