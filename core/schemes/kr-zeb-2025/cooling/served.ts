import type { Field } from '../../../review/fields.ts';
import type { Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { needZoneNeeds } from '../chain/read.ts';
import type { ZoneNeed } from '../common/types.ts';
import { zones } from '../common/zones.ts';
import { coolingTexts as texts } from './texts.ts';

/** The needs of a system's zones. Without any, the gap leads to where a zone's system is chosen. */
export function needServedZones(
  trace: Trace,
  own: readonly Thing[],
  reference: Field,
  isBeforeAir: boolean,
): ZoneNeed[] | undefined {
  if (own.length > 0)
    return needZoneNeeds(
      trace,
      own.map(({ id }) => id),
      isBeforeAir,
    );
  const [first] = trace.needList(zones);
  if (first) trace.lack(texts.say('noZones'), { thingId: first.id, key: reference.key });
  return undefined;
}
