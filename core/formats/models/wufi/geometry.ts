import type { Point, Polygon } from '../../../review/energy-models/model/types.ts';
import type { Fields } from './fields.ts';
import { byIdentNr, resolve } from './ids.ts';
import { wufiTexts as texts } from './texts.ts';

const COMPASS = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];
const SOUTH = { code: 1, azimuthDeg: 180 };
const BY_AZIMUTH = 2;

function readPoint(from: Fields, prefix: string, unit: string): Point {
  const along = (axis: string) => from.required(prefix + axis, from.number(prefix + axis, unit));
  return [along('X'), along('Y'), along('Z')];
}

/** Vertices are in metres, also in a file that is saved in IP units. */
export function readPolygons(variant: Fields): Polygon[] {
  const graphics = variant.at('Graphics_3D').take();
  const points = [...byIdentNr(graphics.items('Vertices'))].map(([id, one]) => [id, readPoint(one, '', 'm')] as const);
  const vertices = { element: 'Vertix', byId: new Map(points) };
  const all = byIdentNr(graphics.items('Polygons'));
  const polygons = { element: 'Polygon', byId: new Map([...all.keys()].map((id) => [id, id])) };
  return [...all].map(([id, polygon]) => {
    const corners = polygon.items('IdentNrPoints');
    if (corners.length < 3) throw polygon.refusal('fewPoints');
    return {
      id,
      points: corners.map((link) => resolve(link, vertices)),
      normal: readPoint(polygon, 'NormalVector', '-'),
      innerIds: polygon.items('IdentNrPolygonsInside').map((link) => resolve(link, polygons)),
    };
  });
}

/** The geometry is drawn with its main façade to the south. */
export function readRotationDeg(generator: Fields): number | undefined {
  const facing = generator.at('OrientationMainFacade');
  if (generator.at('TypeDefAzimuth').code === BY_AZIMUTH) {
    return generator.required('AzimuthMainFacade_N', generator.number('AzimuthMainFacade_N', '°')) - SOUTH.azimuthDeg;
  }
  if (facing.code === undefined) return undefined;
  if (facing.code === SOUTH.code) return 0;

  const label = facing.element.attributes.choice ?? '';
  const point = COMPASS.indexOf(label.toLowerCase().replace(/[^a-z]/g, ''));
  if (point < 0) {
    facing.warn('warn.noOrientation');
    return undefined;
  }
  const value = point * 45 - SOUTH.azimuthDeg;
  generator.reading.warnings.push(
    texts.say('warn.orientation', { facing: label, rotation: { value, unit: 'degrees' } }),
  );
  return value;
}
