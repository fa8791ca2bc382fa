import { meets, quantity } from '../../../base/quantity.ts';
import { convert } from '../../../base/units.ts';
import { inputKey, type Assembly, type Layer } from '../../../review/energy-models/model/index.ts';
import { takeOff } from '../../../review/energy-models/take-off/index.ts';
import { percent, query, reading, type Audit } from './audit.ts';
import { envelopeTexts as texts } from './envelope.texts.ts';
import { componentsToAir, sum } from './parts.ts';
import { inItem, nameOf } from './places.ts';
import { printed } from './printed.ts';

const WALL_WITHIN_DEG = 30;
const INSULATES_UP_TO = quantity(0.06, 'W/mK');
/** A thin air gap or a board may conduct as little as insulation does, and is none. */
const INSULATED_FROM = quantity(0.35, 'm2K/W', 2);
/** Halfway between the guidebook's two spacings. */
const ADVANCED_FROM = quantity(20, 'in', 0);

function insulationM2KW({ framing, conductivity, thicknessM = 0 }: Layer): number {
  return !framing && conductivity && meets(conductivity, '<=', INSULATES_UP_TO.value) ? thicknessM / conductivity : 0;
}

function checkWall(audit: Audit, assembly: Assembly): void {
  const framingOf = (layers: readonly Layer[]) => ({
    name: nameOf(assembly),
    inputs: layers.map(({ id }) => inputKey('assemblies', assembly.id, 'layers', id, 'framing')),
  });
  // A service cavity or battens may be framed too. The studs are in the thickest framed layer.
  const [studs] = assembly.layers
    .filter(({ framing }) => framing && framing.share !== 0)
    .toSorted((a, b) => (b.thicknessM ?? 0) - (a.thicknessM ?? 0));
  if (!studs?.framing) {
    const place = assembly.layers.length > 0 ? framingOf(assembly.layers) : inItem('assemblies', assembly);
    audit.raise(query('none'), place, texts.say('framing.none.value'));
    return;
  }
  const place = framingOf([studs]);
  const outside = assembly.layers.slice(0, assembly.layers.indexOf(studs));
  const isInsulatedOutside = meets(sum(outside.map(insulationM2KW)), '>=', INSULATED_FROM.value);
  const { widthsM, heightsM, share } = studs.framing;
  if (isInsulatedOutside) {
    const hasPlates = widthsM.length > 1 && heightsM.length > 1;
    if (!hasPlates) audit.raise(query('plates'), place, texts.say('framing.plates.value'));
    return;
  }
  const isAdvanced = meets(convert(sum(widthsM), 'm', 'in'), '>', ADVANCED_FROM.value);
  const factor = reading('framing', place, percent(share), 'percent');
  audit.expect(factor, '>=', printed(isAdvanced ? 15 : 25, 'percent'), query(isAdvanced ? 'advanced' : 'standard'));
}

export function checkFraming(audit: Audit): void {
  const { model } = audit;
  // What is cut out of a wall is a door.
  const cutOut = new Set(model.polygons.flatMap(({ innerIds }) => innerIds));
  const upright = takeOff(model).surfaces.filter(
    ({ tiltDeg, polygonId = '' }) => Math.abs(tiltDeg - 90) <= WALL_WITHIN_DEG && !cutOut.has(polygonId),
  );
  const uprightIds = new Set(upright.map(({ componentId }) => componentId));
  const walls = componentsToAir(model, 'opaque').filter((one) => uprightIds.has(one.id) && !one.isExteriorDoor);
  if (walls.length === 0) {
    audit.doesNotApply(texts.say('framing.noWalls'));
    return;
  }
  const byId = new Map(model.assemblies.map((one) => [one.id, one]));
  const used = walls.flatMap(
    (wall) => audit.need('assembly', byId.get(wall.assemblyId ?? ''), inItem('components', wall)) ?? [],
  );
  for (const assembly of new Set(used)) checkWall(audit, assembly);
  audit.ownReading(
    texts.say('framing.reading', { conductivity: INSULATES_UP_TO, resistance: INSULATED_FROM, spacing: ADVANCED_FROM }),
  );
}
