import type { Message } from '../../../base/messages.ts';
import type { EnergyModel } from '../model/index.ts';
import { carriesHeat, takeOff, type Face } from '../take-off/index.ts';
import { total } from '../take-off/vectors.ts';
import { figure, tableOf, type ModelTable } from './table.ts';
import { browserTexts as texts } from './texts.ts';

const BEARINGS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'] as const;
const FACINGS = [...BEARINGS, 'unknown', 'up', 'down'] as const;
/** As the surface films have it: a wall is within 30° of upright. */
const WALL_TILTS_DEG = [60, 120] as const;

const bearingOf = (degrees: number) => BEARINGS.at(Math.round(degrees / 45) % 8) ?? 'n';
export const nameBearing = (degrees: number): Message => texts.say(`facing.${bearingOf(degrees)}`);

export function facingOf({ tiltDeg, azimuthDeg }: Pick<Face, 'tiltDeg' | 'azimuthDeg'>): (typeof FACINGS)[number] {
  if (tiltDeg < WALL_TILTS_DEG[0]) return 'up';
  if (tiltDeg > WALL_TILTS_DEG[1]) return 'down';
  return azimuthDeg === undefined ? 'unknown' : bearingOf(azimuthDeg);
}

/** Its total is the envelope area. */
export function orientationTable(model: EnergyModel): ModelTable {
  const { surfaces, windows } = takeOff(model);
  const groupOf = (face: Face) => (face.boundary === 'air' ? facingOf(face) : face.boundary);
  function row(id: string, label: Message, isIn: (face: Face) => boolean) {
    const areaOf = (faces: readonly Face[]) => total(faces.filter(carriesHeat).filter(isIn), ({ areaM2 }) => areaM2);
    const [opaque, glazed] = [areaOf(surfaces), areaOf(windows)];
    const whole = opaque + glazed;
    if (whole === 0) return [];
    const areas = [opaque, glazed, whole].map((area) => figure(area, 'm2'));
    return { id, cells: [label, ...areas, figure((100 * glazed) / whole, 'percent')], isStrong: id === 'total' };
  }
  const rows = [
    ...FACINGS.map((id) => row(id, texts.say(`facing.${id}`), (face) => groupOf(face) === id)),
    ...(['ground', 'attached'] as const).map((id) =>
      row(id, texts.say(`boundary.${id}`), (face) => groupOf(face) === id),
    ),
    row('total', texts.say('envelope'), () => true),
  ].flat();
  return tableOf('orientation', ['facing', 'opaque', 'windows', 'total', 'windowShare'], rows, 'orientation.help');
}
