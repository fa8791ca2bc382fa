import { quantity } from '../../base/quantity.ts';
import { windAdjustedU, windConvection } from '../../physics/window/wind.ts';
import type { Trace } from '../trace.ts';
import type { Steps } from '../working.ts';
import { check } from './fields.ts';
import { attempt, here, showU, type CheckOutcome } from './outcome.ts';
import { namesWindow, needOfWindow } from './referred.ts';
import { checkWorkingTexts as texts, windowCheckTexts } from './texts.ts';

function needRatedU(trace: Trace, steps: Steps): number | undefined {
  if (!namesWindow(trace)) {
    steps.note('information', texts.say('note.rated'));
    return trace.need(check.u);
  }
  const figure = needOfWindow(trace, 'uw');
  if (!figure || figure.set === 'iso-10077') return figure?.value;
  trace.lack(texts.say('note.rated'), here(trace, { key: check.window.key }));
  return undefined;
}

function needConvection(trace: Trace, steps: Steps): number | undefined {
  const purpose = trace.need(check.filmFrom);
  if (purpose === 'typed') return trace.need(check.convection);
  const wind = trace.needAll({ speedMS: check.windSpeed, angleDeg: check.windAngle });
  if (!purpose || !wind) return undefined;
  const { isWindward, surfaceSpeedMS, convection } = windConvection({ ...wind, purpose });
  steps.add(texts.say(isWindward ? 'windward' : 'leeward'), quantity(surfaceSpeedMS, 'm/s', 2));
  steps.add(check.convection.label, quantity(convection, 'W/m2K', 2));
  steps.note('second-hand', texts.say('note.quoted', { standard: 'ISO 15099' }));
  return convection;
}

export function workWind(trace: Trace, steps: Steps): CheckOutcome | undefined {
  const [rated, convection] = [needRatedU(trace, steps), needConvection(trace, steps)];
  if (rated === undefined || convection === undefined) return undefined;
  const place = here(trace, { key: (namesWindow(trace) ? check.window : check.u).key });
  const u = attempt(
    trace,
    () => windAdjustedU(rated, convection),
    () => place,
  );
  if (u === undefined) return undefined;
  return { headline: [{ label: windowCheckTexts.say('window-check.kind.wind'), value: showU(u) }], ours: [] };
}
