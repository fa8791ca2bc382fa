import type { Window } from './input.ts';
import type { Plane } from './sky.ts';

/** A window's table by angle of incidence, read by straight lines between its rows. */
export class Optics {
  /** What the last `split` gave: the transmitted sun, then what each pane absorbs from the outer one on. */
  readonly partsWM2: Float64Array;
  private readonly anglesDeg: Float64Array;
  private readonly beam: Float64Array;
  private readonly diffuse: Float64Array;

  constructor({ byAngle, diffuse }: Window) {
    const grazing = { angleDeg: 90, transmitted: 0, absorbed: diffuse.absorbed.map(() => 0) };
    const rows = byAngle.at(-1)?.angleDeg === 90 ? byAngle : [...byAngle, grazing];
    this.anglesDeg = Float64Array.from(rows, ({ angleDeg }) => angleDeg);
    this.beam = Float64Array.from(rows.flatMap(({ transmitted, absorbed }) => [transmitted, ...absorbed]));
    this.diffuse = Float64Array.of(diffuse.transmitted, ...diffuse.absorbed);
    this.partsWM2 = new Float64Array(this.diffuse.length);
  }

  split({ beamWM2, diffuseWM2, incidenceDeg }: Plane): void {
    const { anglesDeg, beam, diffuse, partsWM2 } = this;
    let row = anglesDeg.length - 2;
    while (row > 0 && (anglesDeg[row] ?? 0) > incidenceDeg) row--;
    const fromDeg = anglesDeg[row] ?? 0;
    const along = (incidenceDeg - fromDeg) / ((anglesDeg[row + 1] ?? 90) - fromDeg);
    for (let part = 0, at = row * diffuse.length; part < diffuse.length; part++, at++) {
      const share = (beam[at] ?? 0) * (1 - along) + (beam[at + diffuse.length] ?? 0) * along;
      partsWM2[part] = beamWM2 * share + diffuseWM2 * (diffuse[part] ?? 0);
    }
  }
}
