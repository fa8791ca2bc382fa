import { infiltrationAirChange, winterAiring } from './air.ts';
import { buildingOf, type Building } from './building.ts';
import { AIR_WH_M3K } from './constants.ts';
import { coolingSeason, heatingSeason, splicedGroundC } from './demands.ts';
import { energyOf } from './energy.ts';
import { envelopeOf, withoutShading, type Envelope } from './envelope.ts';
import { timeConstantH } from './flows.ts';
import type { BalanceInput } from './input.ts';
import { coolingLoadOf, heatingLoadOf } from './loads.ts';
import { gapsOf, notesOf } from './remarks.ts';
import type { BalanceResult, Figures } from './result.ts';

const over = (amount: number | undefined, size: number | undefined) =>
  amount === undefined || !size ? undefined : amount / size;

function solve(building: Building) {
  const { floorAreaM2, occupants } = building.input;
  const groundC = splicedGroundC(building);
  const heating = heatingSeason(building, groundC);
  const cooling = coolingSeason(building, groundC);
  const heatingLoad = heatingLoadOf(building, heating.groundC);
  const coolingLoad = coolingLoadOf(building, cooling.groundC);
  const energy = energyOf(building, { heating, cooling });
  const whole = energy?.isComplete ? energy : undefined;
  const sensibleCoolingKwhM2 = cooling.total.demandKwh / floorAreaM2;
  const latentCoolingKwhM2 = over(cooling.latentKwh, floorAreaM2);
  const figures: Figures = {
    heatingDemandKwhM2: heating.total.demandKwh / floorAreaM2,
    sensibleCoolingKwhM2,
    latentCoolingKwhM2,
    coolingDemandKwhM2: latentCoolingKwhM2 === undefined ? undefined : sensibleCoolingKwhM2 + latentCoolingKwhM2,
    heatingLoadWM2: over(heatingLoad?.governing.loadW, floorAreaM2),
    coolingLoadWM2: over(coolingLoad?.governing.loadW, floorAreaM2),
    siteEnergyKwhM2: over(whole?.siteKwh, floorAreaM2),
    sourceEnergyKwhM2: over(whole?.sourceKwh, floorAreaM2),
    sourceEnergyKwhPerson: over(whole?.sourceKwh, occupants),
  };
  return { figures, heating, cooling, heatingLoad, coolingLoad, energy };
}

/** The headline figures alone. Variants that share surfaces, windows, bridges and climate can share an envelope. */
export function figuresOf(input: BalanceInput, envelope: Envelope = envelopeOf(input)): Figures {
  return solve(buildingOf(input, envelope)).figures;
}

/** The input has to satisfy `balanceInput`. */
export function computeBalance(input: BalanceInput): BalanceResult {
  const envelope = envelopeOf(input);
  const building = buildingOf(input, envelope);
  const solved = solve(building);
  const airing = winterAiring(input);
  const { opaque, windows, bridges, sky, skyCorrection, ground } = envelope;
  const air = { infiltration: AIR_WH_M3K * airing.leakM3h, ventilation: AIR_WH_M3K * airing.unrecoveredM3h };
  return {
    ...solved,
    unshaded: figuresOf(input, withoutShading(envelope)),
    conductances: { opaque, windows, bridges, sky, skyCorrection, ground, ...air },
    infiltrationAirChange: infiltrationAirChange(input),
    timeConstantH: timeConstantH(building, airing),
    airC: envelope.months.map(({ airC }) => airC),
    notes: notesOf(building, solved.energy),
    missing: gapsOf(input, solved.energy),
  };
}
