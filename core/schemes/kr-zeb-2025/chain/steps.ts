import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { within } from '../../../review/lists.ts';
import type { Steps } from '../../../review/working.ts';
import { addMonths, yearOf, type Monthly } from '../common/months.ts';
import { krTexts } from '../common/texts.ts';
import { CARRIERS, USES, type Carrier, type Use } from '../common/types.ts';
import { energy, recordRating } from '../rating/steps.ts';
import type { Chain } from './chain.ts';
import { deliveredInAll, type Ledger } from './ledger.ts';
import type { Theirs } from './submitted.ts';
import { chainTexts as texts } from './texts.ts';

export const nameUse = (use: Use) => krTexts.say(`use.${use}`);
export const nameCarrier = (carrier: Carrier) => krTexts.say(`carrier.${carrier}`);

export const deliveredBy = ({ uses }: Ledger, carrier: Carrier): Monthly =>
  addMonths(USES.map((use) => uses[use].deliveredKwh[carrier]));

function addAny(steps: Steps, label: Message, kwh: Monthly): void {
  if (yearOf(kwh) !== 0) steps.sums(label, 'kWh', kwh, 0);
}

export function recordNeeds(steps: Steps, { ledger, passes }: Chain): void {
  steps.add(texts.say('step.passes'), quantity(passes, 'count'));
  for (const use of USES) {
    addAny(steps, within(nameUse(use), texts.say('step.need')), ledger.uses[use].needKwh);
    addAny(steps, within(nameUse(use), texts.say('step.losses')), ledger.uses[use].lossesKwh);
  }
}

export function recordDelivered(steps: Steps, { ledger }: Chain): void {
  for (const use of USES) addAny(steps, nameUse(use), deliveredInAll(ledger.uses[use]));
  for (const carrier of CARRIERS) {
    addAny(steps, nameCarrier(carrier), deliveredBy(ledger, carrier));
    if (carrier !== 'electricity') continue;
    addAny(steps, texts.say('step.auxiliary'), addMonths(USES.map((use) => ledger.uses[use].auxiliaryKwh)));
  }
  addAny(steps, texts.say('step.produced'), ledger.producedKwh);
}

export function recordUses(steps: Steps, { ledger }: Chain, theirs?: Theirs): void {
  for (const use of USES) {
    const { areaM2, primaryKwhM2 } = ledger.uses[use];
    const [ours, submitted] = [energy(primaryKwhM2), theirs?.uses[use]?.primaryKwhM2];
    steps.add(within(nameUse(use), texts.say('step.area')), quantity(areaM2, 'm2'));
    steps.add(
      within(nameUse(use), texts.say('step.primary')),
      submitted === undefined ? ours : texts.say('beside', { ours, submitted: energy(submitted) }),
    );
  }
  if (theirs?.areNet) steps.note('information', texts.say('note.net'));
}

export function recordGrade(steps: Steps, { ledger, ratingInput, rating }: Chain, isAreaTyped: boolean): void {
  steps.add(texts.say('step.evaluatedArea'), quantity(ledger.evaluatedAreaM2, 'm2'));
  steps.add(texts.say('step.onSite'), energy(ledger.onSiteKwhM2));
  if (ledger.offSiteKwhM2 > 0) steps.add(texts.say('step.offSite'), energy(ledger.offSiteKwhM2));
  if (ratingInput && rating) recordRating(steps, ratingInput, rating);
  steps.note('own-reading', texts.say('note.total'));
  if (!isAreaTyped) steps.note('own-reading', texts.say('note.area'));
}
