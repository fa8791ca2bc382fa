import { exact, type Exact } from '../../../../base/exact.ts';
import { quantity } from '../../../../base/quantity.ts';
import type { Trace } from '../../../../review/trace.ts';
import { needFed, type Demand } from '../../../../review/window-feeds/read.ts';
import { noteOnce } from '../../../../review/windows/read.ts';
import type { Seasonal } from '../method/exposure.ts';
import { envelopeTexts as texts } from '../texts.ts';
import { computedWindow, opening, openings } from './opening.fields.ts';

/** For each window: a take-off gives areas to two decimals. */
const SLACK_M2 = 0.01;

/** A row may stand for several windows that are alike. */
function sizeProblemAt(rowM2: number | undefined): Demand['sizeProblem'] {
  return ({ widthM, heightM }, name) => {
    if (rowM2 === undefined) return undefined;
    const ownM2 = widthM * heightM;
    const count = Math.max(1, Math.round(rowM2 / ownM2));
    if (Math.abs(rowM2 - count * ownM2) <= count * SLACK_M2) return undefined;
    return texts.say('lack.computedArea', { name, own: quantity(ownM2, 'm2', 2), row: quantity(rowM2, 'm2', 2) });
  };
}

/** Uw by JIS A 2102 with Ug by JIS R 3107; η per BRI Data No. 161, which describes the draft of JIS A 2103. */
export function needComputedUnit(trace: Trace, wantsEta: boolean): { u: Exact; eta?: Seasonal<Exact> } | undefined {
  const sizeProblem = sizeProblemAt(trace.need(opening.area));
  const need = (demand: Demand) =>
    needFed(trace, computedWindow, { ...demand, sizeProblem, tilt: 'vertical' }, openings);
  const u = need({ figure: 'uw', sets: ['jis-r-3107'] });
  if (u) noteOnce(trace, 'information', texts.say('note.computed'));
  if (!wantsEta) return u && { u: exact(u.value) };
  const winter = need({ figure: 'gainWinter', sets: ['bri-161-winter'] });
  const summer = need({ figure: 'gainSummer', sets: ['bri-161-summer'] });
  if (!u || !summer || !winter) return undefined;
  noteOnce(trace, 'own-reading', texts.say('note.computedEta'));
  return { u: exact(u.value), eta: { cooling: exact(summer.value), heating: exact(winter.value) } };
}
