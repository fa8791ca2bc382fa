import type { AirFlow, HourlyInput, Layer, Room, Surface, Window } from '../../../core/physics/hourly/input.ts';
import type { Weather } from '../../../core/physics/hourly/weather.ts';
import { doubleWindow, HEAVY_WALL, layers, outdoors, ROOF } from './bestest.ts';

const PARTITION = [...layers([12, 0.16, 950, 840]), { resistance: 0.18 }, ...layers([12, 0.16, 950, 840])];
const CEILING = layers([12, 0.16, 950, 840], [50, 0.04, 12, 840], [25, 0.14, 650, 1200]);
const CONCRETE = layers([150, 1.6, 2200, 900]);
const SLAB = [...CONCRETE, ...layers([80, 0.035, 30, 1400])];
const SUMMER = { from: { month: 6, day: 1 }, to: { month: 9, day: 30 } };
const WINTER = { from: { month: 10, day: 15 }, to: { month: 4, day: 30 } };

/** Neighbours keep different hours, so that many patterns of held rooms occur. */
function livedIn(index: number): Room {
  const hours = { from: 5 + (index % 5), to: 20 + (index % 4) };
  const people = [{ hours, value: 120 + 20 * (index % 7) }];
  return {
    volumeM3: 26,
    furnitureJK: 26 * 18_840,
    gains: [
      { watts: people, wattsPerK: [{ hours, value: -3 }], radiantShare: 0.4 },
      { watts: [{ value: 15 }, { days: ['saturday', 'sunday'], hours, value: 70 }], radiantShare: 0.5 },
    ],
    heating: {
      setPointC: [
        { season: WINTER, value: 16 },
        { season: WINTER, hours, value: 20 },
      ],
      capacityW: 1200,
      cop: 3,
    },
    cooling: { setPointC: [{ season: SUMMER, hours, value: 26 }], capacityW: 900, cop: 2.5 },
  };
}

/** Made-up houses in a row, joined by party walls. Each has a hall, and six rooms on each of two floors. */
export function terrace(houses: number, weather: Weather): HourlyInput {
  const rooms: Room[] = [];
  const surfaces: Surface[] = [];
  const windows: Window[] = [];
  const airFlows: AirFlow[] = [];
  const face = (sunShare = 0) => ({ convection: 3, emittance: 0.9, sunShare });
  const join = (room: number, other: number, areaM2: number, made: Layer[], sunShare = 0) =>
    surfaces.push({
      room,
      areaM2,
      layers: made,
      face: face(),
      beyond: { kind: 'room', room: other, face: face(sunShare) },
    });
  for (let hall = 0; hall < houses * 13; hall += 13) {
    rooms.push({ volumeM3: 40 });
    for (let at = 0; at < 12; at++) {
      const room = rooms.push(livedIn(hall + at)) - 1;
      const [column, isUpstairs, azimuthDeg] = [at % 3, at >= 6, at % 6 < 3 ? 180 : 0];
      const shell = { room, layers: HEAVY_WALL, areaM2: 7, face: face() };
      surfaces.push({ ...shell, beyond: outdoors(90, azimuthDeg, 12) });
      windows.push(doubleWindow(room, 2.5, azimuthDeg));
      join(room, hall, 8, PARTITION);
      if (column < 2) join(room, room + 1, 8, PARTITION);
      else if (hall < (houses - 1) * 13) join(room, room + 11, 8, CONCRETE);
      else surfaces.push({ ...shell, beyond: outdoors(90, 90, 12) });
      if (column === 0 && hall === 0) surfaces.push({ ...shell, beyond: outdoors(90, 270, 12) });
      if (isUpstairs) surfaces.push({ ...shell, areaM2: 10, layers: ROOF, beyond: outdoors(0, 0, 14) });
      else {
        surfaces.push({ room, areaM2: 10, layers: SLAB, face: face(1), beyond: { kind: 'ground', temperatureC: 12 } });
        join(room, room + 6, 10, CEILING, 1);
      }
      const m3h = [{ value: 13 }, { season: SUMMER, hours: { from: 22, to: 6 }, value: 60 }];
      airFlows.push(
        { from: 'outdoors', to: room, m3h },
        { from: room, to: hall, m3h },
        { from: hall, to: 'outdoors', m3h },
      );
    }
  }
  return {
    weather,
    air: { density: 1.2, specificHeat: 1005 },
    groundReflectance: 0.2,
    rooms,
    surfaces,
    windows,
    airFlows,
  };
}
