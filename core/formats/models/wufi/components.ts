import type { Component, EnergyModel } from '../../../review/energy-models/model/index.ts';
import type { Codes, Fields } from './fields.ts';
import { follow, idsOf, numbered, resolve, type Targets } from './ids.ts';

const KINDS = { 1: 'opaque', 2: 'transparent', 3: 'opening' } as const;
const SIDES: Codes<Component['outer']> = { [-1]: 'outside', [-2]: 'ground', [-3]: 'adiabatic' };

function readSide(component: Fields, path: string, zones: Targets<string>): [Component['outer'], string?] {
  const link = component.at(path);
  if (component.required(path, link.code) > 0) return ['zone', resolve(link, zones)];
  return [component.required(path, component.knownChoice(path, SIDES))];
}

function readOpaque(component: Fields): Partial<Component> {
  return {
    rsi: component.size('Rsi', 'm²K/W'),
    rse: component.size('Rse', 'm²K/W'),
    absorptance: component.share('Absorption'),
    emissivity: component.share('EmissionExtern'),
    shadingFactor: component.size('ShadingFactor'),
  };
}

function readTransparent(component: Fields): Partial<Component> {
  const shadingCorrection = component.size('DefaultCorrectionShadingMonth');
  const monthly = Array.from({ length: 12 }, (_, month) => component.size(`CorrectionShadingMonth${month + 1}`));
  const isMonthly = monthly.some((factor) => factor !== undefined);
  return {
    revealDepthM: component.number('DepthWindowReveal', 'm'),
    revealDistanceM: component.number('DistanceDaylightOpeningToReveal', 'm'),
    otherShadingWinter: component.size('OtherShading'),
    otherShadingSummer: component.size('OtherShadingSummer'),
    shadingCorrection,
    monthlyShadingCorrections: isMonthly ? monthly.map((factor) => factor ?? shadingCorrection ?? 1) : undefined,
    usesTypePsiInstall: component.flag('SynchronisePsiFrameWithWT'),
    psiInstallLeft: component.number('PsiFrameLeft', 'W/mK'),
    psiInstallRight: component.number('PsiFrameRight', 'W/mK'),
    psiInstallTop: component.number('PsiFrameTop', 'W/mK'),
    psiInstallBottom: component.number('PsiFrameBottom', 'W/mK'),
  };
}

type Linked = Pick<EnergyModel, 'zones' | 'polygons' | 'assemblies' | 'windowTypes' | 'blinds'>;

export function readComponents(variant: Fields, linked: Linked): Component[] {
  const zones = idsOf('Zone', linked.zones);
  const polygons = idsOf('Polygon', linked.polygons);
  const assemblies = idsOf('Assembly', linked.assemblies);
  const windowTypes = idsOf('WindowType', linked.windowTypes);
  const blinds = idsOf('SolarProtectionType', linked.blinds);

  return numbered('components', variant.items('Building/Components'), (component) => {
    const kind = component.required('Type', component.knownChoice('Type', KINDS));
    const [inner, innerZoneId] = readSide(component, 'InnerAttachment', zones);
    const [outer, outerZoneId] = readSide(component, 'OuterAttachment', zones);
    return {
      kind,
      inner,
      innerZoneId,
      outer,
      outerZoneId,
      polygonIds: component.items('IdentNrPolygons').map((link) => resolve(link, polygons)),
      isExteriorDoor: component.flag('ExteriorDoor'),
      // A component keeps the links of the kind that it once was, which count for nothing.
      ...(kind === 'opaque' && {
        assemblyId: follow(component.at('IdentNrAssembly'), assemblies),
        ...readOpaque(component),
      }),
      ...(kind === 'transparent' && {
        windowTypeId: follow(component.at('IdentNrWindowType'), windowTypes),
        blindId: follow(component.at('IdentNrSolarProtection'), blinds),
        ...readTransparent(component),
      }),
    };
  });
}
