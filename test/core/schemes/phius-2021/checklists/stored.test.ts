import { expect, test } from 'vitest';
import { model } from '../../../../../core/product.ts';
import { allowsAnswer } from '../../../../../core/review/checklist.ts';
import { REVIEW } from '../support.ts';
import { itemNamed } from './support.ts';

/** What earlier projects may hold, by holder and checklist. A question mark allows "not applicable". */
const RELEASED = {
  'review drawings':
    'set junctions air-barrier boundary bridges ventilation heating hot-water other-systems? volumes site-plan shading icfa data-sheets',
  'review foundation': 'insulation radon? drainage? bridges grading',
  'review pre-drywall': 'cavity? continuous air-barrier grade bridges windows early-test?',
  'review set-up':
    'windows garage? crawl-space? attic? basement? inner-doors solid-fuel? flues? fans plain-dampers? motor-dampers? intermittent-exhaust? intermittent-ventilation? continuous-exhaust? continuous-ventilation? other-openings? louvres? coolers? trickle-vents? registers traps burners?',
  'review verification':
    'insulation ducts shading grading radon? systems appliances lighting process-loads? renewables? infrared programmes',
  'review tests': 'airtightness ducts? ventilation air-flows? bedrooms? hot-water',
  'dwelling tests': 'compartment exhaust-flows room-flows bedroom-pressures',
  'airtightness-test large': 'tapeable ordinary threatening',
  'review large': 'unguarded shell sample impractical impossible',
  'zone large': 'penetrations conduits? plates partitions neighbours',
  'review documents':
    'test-files balancing hers? emissions commissioning declaration workbook photo-foundation photo-air-sealing photo-assemblies photo-bridges photo-site photo-infrared photo-appliances photo-hvac photo-other-plant? photo-facades photo-windows',
  'review attest':
    'edition type occupancy retrofit? seasonal? inspector independence design-certified programmes commissioning commissioner as-built climate mixed-use? campus? co-generation? on-site process-allowance off-grid? off-site-contract off-site-source green-e shared-renewables? taping zones? balancer? sampling? wall-moisture roof-moisture floor-moisture window-comfort window-condensation bridge-mould? air-barrier air-sealing insulation-grade window-rating attic-edge? slab-edge? wall-bridging other-bridging design-flow balance defrost? intake outdoor-air filter duct-retarder? bedroom-supply local-exhaust kitchen-grille? common-exhaust? return-filter? humidity? ducts-inside? duct-leakage? central-exhaust? hydronic? recirculation lighting appliances pv-ready ev? ready-water? ready-heating? ready-dryer? ready-cooking? ready-other? ready-all slopes under-slab? basement? basement-retarder? sump? drain-tile? wall-flashing drainage-plane opening-flashing roof-flashing gutters? membrane wall-pipes? flooring backing? humid-retarder? dry-materials low-emission radon? screens carbon-monoxide smoking',
};

test.each(Object.entries(RELEASED))('every answer of "%s" can still be stored', (place, items) => {
  const [kind, list] = place.split(' ');
  const refused = items.split(' ').filter((written) => {
    const cell = model.cell({ id: REVIEW.id, kind }, `answer:${REVIEW.id}/${list}/${written.replace('?', '')}`);
    const states = ['verified', 'must-correct', ...(written.endsWith('?') ? ['not-applicable'] : [])];
    return !cell || !states.every((state) => allowsAnswer(cell.item, { state }));
  });
  expect(refused).toEqual([]);
});

test.each([
  ['envelope.slab-edge', 'attest/slab-edge'],
  ['water.radon', 'attest/radon'],
  ['ventilation.intake', 'attest/intake'],
  ['taping.requested', 'large/tapeable'],
])('%s shows the answer that was given to %s', (name, path) => {
  expect(itemNamed(name).answerKey).toBe(`answer:${REVIEW.id}/${path}`);
});
