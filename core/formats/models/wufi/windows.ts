import type { Blind, FrameSide, WindowType } from '../../../review/energy-models/model/types.ts';
import type { Fields } from './fields.ts';
import { numbered } from './ids.ts';

function readSide(type: Fields, side: string, left: FrameSide = {}): FrameSide {
  return {
    widthM: type.size(`Frame_Width_${side}`, 'm') ?? left.widthM,
    uFrame: type.size(`Frame_U_${side}`, 'W/m²K') ?? left.uFrame,
    psiSpacer: type.number(`Glazing_Psi_${side}`, 'W/mK') ?? left.psiSpacer,
    psiInstall: type.number(`Frame_Psi_${side}`, 'W/mK') ?? left.psiInstall,
  };
}

export function readWindowTypes(root: Fields): WindowType[] {
  return numbered('windowTypes', root.items('WindowTypes'), (type) => {
    const left = readSide(type, 'Left');
    return {
      isDetailed: type.flag('Uw_Detailed'),
      uWindow: type.size('U_Value', 'W/m²K'),
      glassShare: type.share('FrameFactor'),
      uGlass: type.size('U_Value_Glazing', 'W/m²K'),
      gValue: type.share('g_Value'),
      left,
      right: readSide(type, 'Right', left),
      top: readSide(type, 'Top', left),
      bottom: readSide(type, 'Bottom', left),
    };
  });
}

export function readBlinds(root: Fields): Blind[] {
  return numbered('blinds', root.items('SolarProtectionTypes'), (blind) => ({
    reductionFactor: blind.size('MaxRedFactorRadiation'),
  }));
}
