import { labelThing } from '../../../review/lists.ts';
import type { Reading } from '../../../review/readings.ts';
import type { Trace } from '../../../review/trace.ts';
import { setup, site, size } from '../fields.ts';
import { indicators, override, overrides } from './fields.ts';
import { mayBeSmall, type ClassInput, type ClassReading, type Override, type Setting } from './method.ts';
import { classTexts as texts } from './texts.ts';

export function describeReading(name: ClassReading): Reading {
  return { ours: texts.say(`reading.${name}`), other: texts.say(`reading.${name}.other`) };
}

function needOverrides(trace: Trace): Override[] | undefined {
  const things = trace.facts.list(overrides);
  const found: Override[] = [];
  for (const thing of things) {
    const row = trace.at(overrides, thing).needAll(override);
    if (row && found.some((one) => one.indicator === row.indicator && one.class === row.class)) {
      const label = texts.say('override.twice', { row: labelThing(trace.facts.project, overrides, thing) });
      trace.lack(label, { thingId: thing.id, key: override.class.key });
    } else if (row) found.push(row);
  }
  return found.length === things.length ? found : undefined;
}

export function needSetting(trace: Trace): Setting | undefined {
  const use = trace.need(setup.use);
  const netFloorAreaM2 = trace.need(size.netFloorArea);
  const needsVolume = use !== undefined && use !== 'residential';
  const needsRatio = netFloorAreaM2 !== undefined && mayBeSmall(netFloorAreaM2);
  const volume = needsVolume ? trace.needAll({ netVolumeM3: size.netVolume }) : {};
  const ratio = needsRatio ? trace.needAll({ surfaceToVolume: size.surfaceToVolume }) : {};
  const climate = trace.needAll({ siteHgt: site.siteHgt, capitalHgt: site.capitalHgt });
  const own = needOverrides(trace);
  if (!use || netFloorAreaM2 === undefined || !volume || !ratio || !climate || !own) return undefined;
  return { use, netFloorAreaM2, ...volume, ...ratio, ...climate, overrides: own };
}

export function needClassInput(trace: Trace): ClassInput | undefined {
  const values = trace.needAll(indicators);
  const setting = needSetting(trace);
  return values && setting && { ...setting, ...values };
}
