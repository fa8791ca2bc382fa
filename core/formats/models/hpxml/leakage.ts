import type { ModelBuilding } from '../../../review/energy-models/model/index.ts';
import { findAll, textAt, type XmlElement } from '../../xml.ts';
import { idOf, lacks, type Reading } from './reading.ts';

const LEAKAGE = 'BuildingAirLeakage/AirLeakage';
const UNIT = 'BuildingAirLeakage/UnitofMeasure';
const UNITS = { ACH: 'n50', CFM: 'flow', ACHnatural: 'natural', CFMnatural: 'natural' } as const;
const REFERENCE_PA = 50;

interface Leakage {
  element: XmlElement;
  members: Pick<ModelBuilding, 'leakageInput' | 'n50' | 'leakageFlow50M3h' | 'testVolumeM3'>;
}

/** Nothing is scaled to 50 Pa: that would take a flow exponent, which the file does not hold. */
function leakageAt50(reading: Reading, element: XmlElement): Leakage | undefined {
  const [leakage, unit = '', pressure] = [LEAKAGE, UNIT, 'HousePressure'].map((path) => textAt(element, path));
  const input = reading.choice(element, UNIT, UNITS);
  const about = { id: idOf(element), leakage: leakage ?? '', unit, pressure: pressure ?? '' };
  if (leakage === undefined) reading.warn('noFlow', about);
  else if (!input) throw lacks(element, 'UnitofMeasure');
  else if (input === 'natural') reading.warn('natural', about);
  else if (pressure === undefined) reading.warn('noPressure', about);
  else if (Math.abs(Number(pressure)) !== REFERENCE_PA) reading.warn('otherPressure', about);
  else {
    const figure =
      input === 'n50'
        ? { n50: reading.number(element, LEAKAGE, 'amount') }
        : { leakageFlow50M3h: reading.number(element, LEAKAGE, 'flow') };
    const testVolumeM3 = reading.number(element, 'InfiltrationVolume', 'volume');
    return { element, members: { leakageInput: input, testVolumeM3, ...figure } };
  }
  return undefined;
}

export function readLeakage(reading: Reading, enclosure: XmlElement | undefined, volumeM3 = 1): Leakage['members'] {
  const airChange = ({ members: { n50, leakageFlow50M3h = 0, testVolumeM3 = volumeM3 } }: Leakage) =>
    n50 ?? leakageFlow50M3h / testVolumeM3;
  const [highest, next] = findAll(enclosure, 'AirInfiltration/AirInfiltrationMeasurement')
    .flatMap((element) => leakageAt50(reading, element) ?? [])
    .sort((a, b) => airChange(b) - airChange(a));
  if (!highest) {
    reading.warn('noLeakage');
    return {};
  }
  const id = idOf(highest.element);
  const type = textAt(highest.element, 'TypeOfInfiltrationMeasurement') ?? 'blower door';
  if (next) reading.warn('severalLeakages', { id });
  if (type !== 'blower door') reading.warn('notMeasured', { id, type });
  if (textAt(highest.element, 'TypeOfInfiltrationLeakage') === 'unit total') reading.warn('unitTotal', { id });
  return highest.members;
}
