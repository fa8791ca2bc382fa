import { readField } from '../../../../review/fields.ts';
import { labelThing } from '../../../../review/lists.ts';
import type { Thing } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { award, isComplete, judgePoints, needRows, stepped, total } from '../system.ts';
import { zone, zones } from './fields.ts';
import { lightTexts as texts } from './texts.ts';

type Points = number | undefined;

const LAMPS = { compact: 6, discharge: 6, led: 6, other: 0 };
const TASK_AMBIENT = { most: 22, half: 11, none: 0 };
/** The output ratios that earn 12 points, and 6. */
const LUMINAIRES = { open: [0.9, 0.8], louvre: [0.75, 0.6], cover: [0.6, 0.5] } as const;

const twelveOrSix = (value: Points, [high, low]: readonly [number, number]): Points =>
  value === undefined
    ? undefined
    : stepped(value, [
        [high, 12],
        [low, 6],
      ]);

function lampPoints(row: Trace, ofTube: () => Points): Points {
  const lamp = row.need(zone.lamp);
  return lamp === 'fluorescent' ? ofTube() : lamp && LAMPS[lamp];
}

function layoutPoints(row: Trace): Points {
  const share = row.need(zone.taskAmbient);
  return share && TASK_AMBIENT[share];
}

function finishPoints(row: Trace): Points {
  const percent = row.needAll({ ceiling: zone.ceiling, walls: zone.walls, floor: zone.floor });
  return percent && (percent.ceiling >= 70 && percent.floor >= 10 ? twelveOrSix(percent.walls, [50, 30]) : 0);
}

function fullPoints(row: Trace): Points[] {
  const [luminaire, controls] = [row.need(zone.luminaire), row.need(zone.controls)];
  const room = row.needAll({ x: zone.width, y: zone.depth, h: zone.height });
  return [
    lampPoints(row, () => twelveOrSix(row.need(zone.efficacy), [100, 90])),
    luminaire === 'other' ? 0 : luminaire && twelveOrSix(row.need(zone.output), LUMINAIRES[luminaire]),
    controls && (controls >= 3 ? 22 : 11),
    layoutPoints(row),
    room && twelveOrSix((room.x * room.y) / (room.h * (room.x + room.y)), [5, 2]),
    finishPoints(row),
  ];
}

function simplePoints(row: Trace): Points[] {
  const controls = row.need(zone.controls);
  const chosenRow = controls !== undefined && controls > 2 ? row.need(zone.controlRow) : undefined;
  return [
    lampPoints(row, () => {
      const isHighFrequency = row.need(zone.isHighFrequency);
      return isHighFrequency === undefined ? undefined : isHighFrequency ? 12 : 0;
    }),
    chosenRow ? { two: 22, none: 0 }[chosenRow] : controls === undefined ? undefined : [0, 11, 22][controls],
    layoutPoints(row),
  ];
}

function judgeZones(trace: Trace, pointsOf: (row: Trace) => Points[]): Verdict {
  const scored = needRows(trace, zones, (row, thing) => {
    const [areaM2, earned] = [row.need(zone.area), pointsOf(row)];
    if (areaM2 === undefined || !isComplete(earned)) return undefined;
    award(trace, labelThing(trace.facts.project, zones, thing), total(earned));
    return { areaM2, points: total(earned) };
  });
  const mean =
    scored && total(scored.map(({ areaM2, points }) => areaM2 * points)) / total(scored.map(({ areaM2 }) => areaM2));
  return judgePoints(trace, 80, [award(trace, texts.say('mean'), mean)]);
}

const hasUndefinedOutput = (thing: Thing) =>
  ['led', 'other'].includes(readField(thing, zone.lamp) ?? '') &&
  (readField(thing, zone.luminaire) ?? 'other') !== 'other';

export function byPoints(trace: Trace): Verdict {
  trace.note('own-reading', texts.say('index.reading'));
  if (trace.facts.list(zones).some(hasUndefinedOutput)) trace.note('own-reading', texts.say('output.reading'));
  return judgeZones(trace, fullPoints);
}

export const bySimplePoints = (trace: Trace): Verdict => judgeZones(trace, simplePoints);
