/** The elements of a made-up house in WUFI Passive's XML, in SI. A list is `{ ItemName: [item, …] }`. */

const WIDTH_M = 10;
const DEPTH_M = 8;
const HEIGHT_M = 6;

type Point = [number, number, number];
const upright = ([x1, y1]: number[], [x2, y2]: number[], low: number, high: number): Point[] =>
  [
    [x1, y1, low],
    [x2, y2, low],
    [x2, y2, high],
    [x1, y1, high],
  ] as Point[];
const [SW, SE, NE, NW] = [
  [0, 0],
  [WIDTH_M, 0],
  [WIDTH_M, DEPTH_M],
  [0, DEPTH_M],
];
const level = (corners: number[][], z: number) => corners.map(([x, y]) => [x, y, z] as Point);

/** 1 to 4 are the south, east, north and west walls, 5 the roof, 6 the slab, 7 and 8 the south and north windows. */
const POLYGONS: { points: Point[]; normal: Point; inside?: number[] }[] = [
  { points: upright(SW, SE, 0, HEIGHT_M), normal: [0, -1, 0], inside: [7] },
  { points: upright(SE, NE, 0, HEIGHT_M), normal: [1, 0, 0] },
  { points: upright(NE, NW, 0, HEIGHT_M), normal: [0, 1, 0], inside: [8] },
  { points: upright(NW, SW, 0, HEIGHT_M), normal: [-1, 0, 0] },
  { points: level([SW, SE, NE, NW], HEIGHT_M), normal: [0, 0, 1] },
  { points: level([SW, NW, NE, SE], 0), normal: [0, 0, -1] },
  { points: upright([2, 0], [8, 0], 1, 3), normal: [0, -1, 0] },
  { points: upright([6, DEPTH_M], [4, DEPTH_M], 1, 2.5), normal: [0, 1, 0] },
];

function graphics() {
  const places = [...new Set(POLYGONS.flatMap(({ points }) => points.map(String)))];
  const Vertix = places.map((place, at) => {
    const [X, Y, Z] = place.split(',');
    return { IdentNr: at + 1, X, Y, Z };
  });
  const Polygon = POLYGONS.map(({ points, normal: [x, y, z], inside = [] }, at) => ({
    IdentNr: at + 1,
    NormalVectorX: x,
    NormalVectorY: y,
    NormalVectorZ: z,
    IdentNrPoints: { IdentNr: points.map((point) => places.indexOf(String(point)) + 1) },
    IdentNrPolygonsInside: { IdentNr: inside },
  }));
  return { Vertices: { Vertix }, Polygons: { Polygon } };
}

const layer = (Name: string, Thickness: number, ThermalConductivity: number) => ({
  Thickness,
  Material: { Name, ThermalConductivity, BulkDensity: 100, HeatCapacity: 1400 },
});
/** A quarter of its area is timber. */
const framed = (thicknessM: number) => ({
  ...layer('Cellulose', thicknessM, 0.04),
  ExchangeDivisionHorizontal: { DivisionH: [{ Distance: 0.5 }, { Distance: 0.1 }] },
  ExchangeDivisionVertical: { DivisionV: [{ Distance: 2.25 }, { Distance: 0.25 }] },
  ExchangeMaterialIdentNrs: { MaterialIDNr: [-1, 1, 1, 1].map((IdentNr_Object) => ({ IdentNr_Object })) },
});
const timberFrame = (IdentNr: number, Name: string, thicknessM: number) => ({
  IdentNr,
  Name,
  Order_Layers: 2,
  Layers: { Layer: [layer('Wood fibre board', 0.1, 0.04), framed(thicknessM), layer('Gypsum board', 0.0125, 0.25)] },
  ExchangeMaterials: { ExchangeMaterial: [{ IdentNr: 1, Name: 'Timber', ThermalConductivity: 0.13 }] },
});

const component = (IdentNr: number, Name: string, polygons: number[]) => ({
  IdentNr,
  Name,
  InnerAttachment: 1,
  OuterAttachment: -1,
  IdentNrPolygons: { IdentNr: polygons },
});
const opaque = (IdentNrAssembly: number, Rsi: number) => ({
  Type: 1,
  IdentNrAssembly,
  Rsi,
  Rse: 0.04,
  Absorption: 0.4,
  EmissionExtern: 0.9,
  ShadingFactor: 1,
});
const GLAZED = {
  Type: 2,
  IdentNrWindowType: 1,
  IdentNrSolarProtection: -1,
  DepthWindowReveal: 0.15,
  DistanceDaylightOpeningToReveal: 0.1,
  OtherShading: 1,
  OtherShadingSummer: 1,
  DefaultCorrectionShadingMonth: 1,
  SynchronisePsiFrameWithWT: true,
};

const designDay = (day: string, airC: number, [north, east, south, west, global]: number[]) => ({
  [`Temperature${day}`]: airC,
  [`NorthSolarRadiation${day}`]: north,
  [`EastSolarRadiation${day}`]: east,
  [`SouthSolarRadiation${day}`]: south,
  [`WestSolarRadiation${day}`]: west,
  [`GlobalSolarRadiation${day}`]: global,
});
const CLIMATE = {
  Latitude: 42,
  Longitude: -76,
  dUTC: -5,
  HeightNNWeatherStation: 200,
  HeightNNBuilding: 200,
  DailyTemperatureSwingSummer: 10,
  AverageWindSpeed: 4,
  GroundThermalConductivity: 2,
  GroundHeatCapacitiy: 1000,
  GroundDensity: 2000,
  TemperatureMonthly: { Item: [-2, -1, 3, 9, 15, 20, 23, 22, 18, 11, 6, 0] },
  DewPointTemperatureMonthly: { Item: [-7, -7, -3, 2, 8, 14, 17, 16, 12, 6, 1, -4] },
  SkyTemperatureMonthly: { Item: [-18, -18, -13, -6, 1, 8, 12, 11, 6, -1, -7, -14] },
  NorthSolarRadiationMonthly: { Item: [18, 25, 35, 42, 52, 57, 56, 46, 35, 26, 17, 14] },
  EastSolarRadiationMonthly: { Item: [36, 48, 70, 82, 98, 102, 106, 96, 76, 55, 33, 29] },
  SouthSolarRadiationMonthly: { Item: [80, 90, 98, 88, 82, 76, 82, 92, 100, 98, 72, 68] },
  WestSolarRadiationMonthly: { Item: [36, 48, 70, 82, 98, 102, 106, 96, 76, 55, 33, 29] },
  GlobalSolarRadiationMonthly: { Item: [50, 70, 110, 138, 172, 182, 186, 162, 122, 84, 48, 40] },
  ...designDay('Heating1', -11, [40, 80, 160, 80, 105]),
  ...designDay('Heating2', -2, [20, 28, 45, 28, 42]),
  ...designDay('Cooling', 26, [70, 135, 115, 135, 250]),
  SelectionPECO2Factor: 6,
  PEFactorsUserDef: { PEF0: 1.1, PEF1: 1.1, PEF4: 0.2, PEF5: 1.8 },
};

const room = (Name: string, supplyM3h: number, extractM3h: number) => ({
  Name,
  Quantity: 1,
  IdentNrUtilizationPatternVent: 1,
  IdentNrVentilationUnit: 1,
  DesignVolumeFlowRateSupply: supplyM3h,
  DesignVolumeFlowRateExhaust: extractM3h,
});
const appliance = (Type: number, ReferenceQuantity: number, per: 'use' | 'year', EnergyDemandNorm: number) => ({
  Type,
  ReferenceQuantity,
  Quantity: 1,
  InConditionedSpace: true,
  ReferenceEnergyDemandNorm: per === 'use' ? 1 : 2,
  EnergyDemandNorm,
});
const ZONE = {
  IdentNr: 1,
  Name: 'House',
  KindZone: 1,
  IdentNrPH_Building: 1,
  FloorArea: 140,
  NetVolume_Selection: 6,
  NetVolume: 360,
  GrossVolume: 480,
  OccupantQuantityUserDef: 4,
  NumberBedrooms: 3,
  SpecificHeatCapacity_Selection: 1,
  SpecificHeatCapacity: 60,
  HumiditySources: 2,
  SummerNaturalVentilationDay: 0,
  SummerNaturalVentilationNight: 0,
  ClearanceHeight: 2.5,
  RoomsVentilation: { Room: [room('Living rooms', 130, 0), room('Kitchen and baths', 0, 130)] },
  ThermalBridges: { ThermalBridge: [{ Name: 'Eaves', Type: -15, Length: 36, PsiValue: 0.02 }] },
  ExhaustVents: { ExhaustVent: [] },
  HomeDevice: {
    Device: [
      appliance(1, 1, 'year', 260),
      appliance(2, 1, 'year', 120),
      { ...appliance(3, 1, 'use', 2), Dryer_Choice: 4 },
      appliance(6, 4, 'year', 420),
      { ...appliance(7, 1, 'use', 0.2), CookingWith: 1 },
      appliance(17, 5, 'year', 500),
      appliance(18, 5, 'year', 1500),
    ],
  },
};

const SETTINGS = {
  IdentNr: 1,
  BuildingCategory: 1,
  NumberUnits: 1,
  CountStories: 2,
  NonCombustibleMaterials: false,
  InternalGainsSetting: 2,
  IndoorTemperature: 20,
  OverheatingTemperatureThreshold: 25,
  MechanicalRoomTemperature: 20,
  FreshAirPerPerson: 30.58,
  InfiltrationData: 2,
  EnvelopeAirtightnessCoefficient: 0.9,
  MaxHumidityRatioDehumidification: 12,
  SummerHRVHumidityRecovery: 4,
  BuildingWindExposure: 2,
  FoundationInterfaces: {
    FoundationInterface: [
      {
        Name: 'Slab',
        FloorSlabType: 3,
        FloorSlabArea: WIDTH_M * DEPTH_M,
        FloorSlabPerimeter: 2 * (WIDTH_M + DEPTH_M),
        U_ValueBasementSlab: 0.168,
        PositionPerimeterInsulation: 1,
      },
    ],
  },
};

const USES = ['Heating', 'DHW', 'Cooling', 'Ventilation'];
const device = (IdentNr: number, Name: string, SystemType: number, uses: string[], parameters: object) => ({
  IdentNr,
  Name,
  SystemType,
  ...Object.fromEntries(USES.map((use) => [`UsedFor_${use}`, uses.includes(use)])),
  ...Object.fromEntries(uses.map((use) => [`${use}_Parameters`, { CoverageWithinSystem: 1 }])),
  PH_Parameters: { InConditionedSpace: true, ...parameters },
});
const duct = (IdentNr: number, Name: string) => ({
  IdentNr,
  Name,
  DuctType: IdentNr,
  DuctShape: 1,
  Quantity: 1,
  DuctLength: 2,
  DuctDiameter: 160,
  InsulationThickness: 50,
  ThermalConductivity: 0.04,
  IsReflective: true,
  AssignedVentUnits: { IdentNrVentUnit: [1] },
});
const VENTILATOR = {
  Quantity: 1,
  HumidityRecoveryEfficiency: 0.4,
  ElectricEfficiency: 0.4,
  DefrostRequired: true,
  TemperatureBelowDefrostUsed: -5,
  SubsoilHeatExchangeEfficiency: 0,
};
const BRANCH = { Name: 'Bath', PipingLength: 3, Twigs: { Twig: [{ Name: 'Shower', PipingLength: 2 }] } };
const SYSTEM = {
  IdentNr: 1,
  Name: 'Services',
  Devices: {
    Device: [
      { ...device(1, 'Ventilator', 1, ['Ventilation'], VENTILATOR), HeatRecovery: 0.85 },
      device(1, 'Heat pump', 5, ['Heating', 'Cooling'], {
        HPType: 3,
        AnnualCOP: 3.2,
        TotalSystemPerformanceRatioHeatGenerator: 0.3125,
      }),
      device(2, 'Water heater', 5, ['DHW'], {
        HPType: 5,
        AnnualCOP: 2.5,
        TotalSystemPerformanceRatioHeatGenerator: 0.4,
      }),
      device(1, 'Roof array', 10, [], {
        SelectionLocation: 1,
        PhotovoltaicRenewableEnergy: 3000,
        OnsiteUtilization: 0.3,
      }),
    ],
  },
  PHDistribution: {
    DistributionDHW: {
      DesignFlowTemperature_WR: 55,
      LengthCirculationPipes_WR: 0,
      CalculationMethodIndividualPipes: 3,
      Truncs: {
        Trunc: [
          {
            Name: 'Riser',
            PipingLength: 4,
            CountUnitsOrFloors: 1,
            DemandRecirculation: false,
            Branches: { Branch: [BRANCH] },
          },
        ],
      },
    },
    DistributionVentilation: { Duct: [duct(1, 'Outdoor air'), duct(2, 'Exhaust air')] },
    DistributionCooling: {
      CoolingViaRecirculation: true,
      RecirculationCoolingCOP: 4,
      Dehumidification: true,
      DehumdificationCOP: 1.2,
    },
  },
};

export const HOUSE_CASE = {
  IdentNr: 1,
  Name: 'Design',
  Graphics_3D: graphics(),
  ClimateLocation: { PH_ClimateLocation: CLIMATE },
  Building: {
    Components: {
      Component: [
        { ...component(1, 'Walls', [1, 2, 3, 4]), ...opaque(1, 0.13) },
        { ...component(2, 'Roof', [5]), ...opaque(2, 0.1) },
        { ...component(3, 'Slab', [6]), Type: 1, OuterAttachment: -2, IdentNrAssembly: 3, Rsi: 0.17, Rse: 0 },
        { ...component(4, 'South window', [7]), ...GLAZED },
        { ...component(5, 'North window', [8]), ...GLAZED },
      ],
    },
    Zones: { Zone: [ZONE] },
    BuildingGenerator: { TypeDefAzimuth: 2, AzimuthMainFacade_N: 180 },
  },
  PassivehouseData: {
    PH_CertificateCriteria: 7,
    AnnualHeatingDemand: 22,
    AnnualCoolingDemand: 18,
    PeakHeatingLoad: 17,
    PeakCoolingLoad: 10,
    UseWUFIMeanMonthShading: true,
    PH_Buildings: { PH_Building: [SETTINGS] },
  },
  HVAC: { Systems: { System: [SYSTEM] } },
};

export const HOUSE = {
  DataVersion: 49,
  UnitSystem: 1,
  ProgramVersion: '3.5.0.1',
  DimensionsVisualizedGeometry: 2,
  ProjectData: { Building_Name: 'Test house' },
  Assemblies: {
    Assembly: [
      timberFrame(1, 'Timber wall', 0.24),
      timberFrame(2, 'Timber roof', 0.36),
      {
        IdentNr: 3,
        Name: 'Insulated slab',
        Order_Layers: 2,
        Layers: { Layer: [layer('EPS', 0.2, 0.035), layer('Concrete', 0.15, 2)] },
      },
    ],
  },
  WindowTypes: {
    WindowType: [
      {
        IdentNr: 1,
        Name: 'Triple glazed',
        Uw_Detailed: true,
        U_Value: 0.85,
        FrameFactor: 0.75,
        U_Value_Glazing: 0.6,
        g_Value: 0.5,
        Frame_Width_Left: 0.1,
        Frame_U_Left: 0.9,
        Glazing_Psi_Left: 0.03,
        Frame_Psi_Left: 0.055,
      },
    ],
  },
  SolarProtectionTypes: { SolarProtectionType: [] },
  UtilisationPatternsVentilation: {
    UtilizationPatternVent: [
      {
        IdentNr: 1,
        Name: 'Always',
        OperatingDays: 7,
        OperatingWeeks: 52,
        Maximum_DOS: 24,
        Maximum_PDF: 1,
        Standard_DOS: 0,
        Standard_PDF: 0.77,
        Basic_DOS: 0,
        Basic_PDF: 0.54,
        Minimum_DOS: 0,
        Minimum_PDF: 0.4,
      },
    ],
  },
  Variants: { Variant: [HOUSE_CASE] },
};
