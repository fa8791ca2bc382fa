import { baseTexts } from '../../../base/texts.ts';
import { quantity } from '../../../base/quantity.ts';
import { inputKey, type System } from '../../../review/energy-models/model/index.ts';
import { fault, query, reading, type Audit } from './audit.ts';
import { isFor, needStoreys } from './parts.ts';
import { inItem, nameOf, together } from './places.ts';
import { printed } from './printed.ts';
import { systemTexts as texts } from './systems.texts.ts';

/** The guidebook allows a loop "from" this many storeys in one place, and only above it in another. */
const DISPUTED_STOREYS = 6;
const PIPE_METHODS = { residential: 'unit', 'non-residential': 'simplified-pipes' };

/** A system added only for its cooling has a hot water page too, which nobody fills in. */
function needSystems(audit: Audit): System[] {
  const { systems, devices } = audit.model;
  const heating = systems.filter(({ id }) =>
    devices.some(({ systemId, forHotWater }) => systemId === id && forHotWater),
  );
  audit.need('systems', systems[0]);
  return heating.length > 0 ? heating : systems;
}

export function checkFlowTemperature(audit: Audit): void {
  for (const system of needSystems(audit)) {
    const flow = reading(
      'flowTemperature',
      inItem('systems', system, 'hotWaterFlowC'),
      system.hotWaterFlowC,
      'celsius',
    );
    audit.expectBetween(flow, printed(120, 'fahrenheit'), printed(140, 'fahrenheit'), fault('range'));
  }
}

export function checkCirculation(audit: Audit): void {
  if (!isFor(audit, 'residential')) return;
  for (const system of needSystems(audit)) {
    const lengths = inItem('systems', system, 'circulationLengthM', 'circulationOutsideLengthM');
    const place = together(lengths, inItem('systems', system, 'circulationHoursPerDay', 'hasDemandRecirculation'));
    const lengthM = (system.circulationLengthM ?? 0) + (system.circulationOutsideLengthM ?? 0);
    if (lengthM <= 0) {
      audit.need('circulation', system.circulationLengthM, place);
      continue;
    }
    const value = texts.say('circulation.value', { length: quantity(lengthM, 'm') });
    const storeys = audit.model.building.units === 1 ? 1 : needStoreys(audit);
    if (storeys === undefined || storeys > DISPUTED_STOREYS) continue;
    audit.raise(storeys < DISPUTED_STOREYS ? fault('loop') : query('six'), place, value);
  }
}

export function checkPipeMethod(audit: Audit): void {
  const category = audit.need('category', audit.model.building.category);
  for (const system of needSystems(audit)) {
    const place = inItem('systems', system, 'pipeMethod', 'individualPipesLengthM', 'trunks');
    const method = audit.need('pipeMethod', system.pipeMethod, place);
    const allowed = category ? [PIPE_METHODS[category]] : Object.values(PIPE_METHODS);
    if (!method || allowed.includes(method)) continue;
    audit.raise(fault(category ?? 'neither'), place, texts.say(`method.${method}`));
  }
}

export function checkPipeTree(audit: Audit): void {
  const systems = needSystems(audit).filter((system) => {
    const method = audit.need('pipeMethod', system.pipeMethod, inItem('systems', system));
    return method === 'unit' || method === 'floor';
  });
  if (systems.length === 0 && audit.gaps.length === 0) audit.doesNotApply(texts.say('pipe-tree.otherMethod'));
  for (const system of systems) {
    audit.need('trunks', system.trunks[0], inItem('systems', system));
    for (const trunk of system.trunks) {
      const path = ['systems', system.id, 'trunks', trunk.id];
      if (trunk.branches.length === 0 && !trunk.isOnDemandLoop) {
        const place = { name: nameOf(trunk), inputs: [inputKey(...path)] };
        audit.raise(fault('trunk'), place, texts.say('pipe-tree.trunk.value'));
      }
      for (const branch of trunk.branches.filter(({ twigs }) => twigs.length === 0)) {
        const name = baseTexts.say('within', { outer: nameOf(trunk), inner: nameOf(branch) });
        const place = { name, inputs: [inputKey(...path, 'branches', branch.id)] };
        audit.raise(fault('branch'), place, texts.say('pipe-tree.branch.value'));
      }
    }
  }
}
