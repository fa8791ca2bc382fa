import { defineTexts } from '../../../base/messages.ts';

export const siteTexts = defineTexts('phius-audit-site', {
  section: 'Program, climate and targets',

  program: 'Accepted program and version',
  'program.old': 'The version of WUFI Passive is too old',
  'program.old.expected': '{oldest} or later',
  'program.old.ask': 'Please calculate the model in an accepted version and send it again.',
  'program.other': 'The file is not a WUFI Passive model',
  'program.other.expected': 'a WUFI Passive model',
  'program.other.ask': 'The performance path is verified in WUFI Passive. Please send that model, saved as XML.',
  'program.hpxml': 'an HPXML file',
  'program.phpp': 'a PHPP workbook',

  dimensions: 'Geometry in outer dimensions',
  'dimensions.other': 'The geometry is not set to outer dimensions',
  'dimensions.other.expected': 'outer dimensions',
  'dimensions.other.ask':
    'Please confirm that the geometry is drawn to the outside of the thermal boundary, and set the option to match.',
  'dimensions.other.value': 'another setting',

  site: 'Site altitude, time zone and weather station',
  'site.altitude': 'The site’s altitude is missing',
  'site.altitude.expected': 'the altitude of the site at ground level',
  'site.altitude.ask': 'Please enter the altitude, and show where it comes from.',
  'site.zone': 'The time zone is missing',
  'site.zone.expected': 'the site’s standard time zone, without daylight saving',
  'site.zone.ask': 'Please enter the time zone and run the shading calculation again.',
  'site.station': 'The weather station is far above or below the site',
  'site.station.expected': 'at most {limit} between them',
  'site.station.ask': 'Please show that Phius has approved this climate data set, or use a custom one.',
  'site.distance': 'The distance to the station is not in the file.',

  soil: 'Ground conductivity',
  'soil.low': 'The ground conductivity is low',
  'soil.low.expected': 'at least {limit}',
  'soil.low.ask':
    'Please return to the default. A lower value needs documents, and is not accepted where heating dominates.',

  targets: 'Targets from the criteria calculator',
  'targets.heatingDemandTarget': 'The heating demand target differs from the criteria calculator’s',
  'targets.heatingDemandTarget.expected': '{limit}',
  'targets.heatingDemandTarget.ask':
    'Please enter the target from the Phius 2021 Performance Criteria Calculator, or send the calculation that yours comes from.',
  'targets.coolingDemandTarget': 'The cooling demand target differs from the criteria calculator’s',
  'targets.coolingDemandTarget.expected': '{limit}',
  'targets.coolingDemandTarget.ask':
    'Please enter the target from the Phius 2021 Performance Criteria Calculator, or send the calculation that yours comes from.',
  'targets.heatingLoadTarget': 'The heating load target differs from the criteria calculator’s',
  'targets.heatingLoadTarget.expected': '{limit}',
  'targets.heatingLoadTarget.ask':
    'Please enter the target from the Phius 2021 Performance Criteria Calculator, or send the calculation that yours comes from.',
  'targets.coolingLoadTarget': 'The cooling load target differs from the criteria calculator’s',
  'targets.coolingLoadTarget.expected': '{limit}',
  'targets.coolingLoadTarget.ask':
    'Please enter the target from the Phius 2021 Performance Criteria Calculator, or send the calculation that yours comes from.',
  'targets.edition': 'The model is set to the criteria of an edition before Phius 2021.',
  'targets.parts': 'Each part of this project has its own targets, and the file does not say which part it models.',

  grid: 'Source energy factor of grid electricity',
  'grid.factor': 'The factor for grid electricity is not the national one',
  'grid.factor.expected': '{limit}',
  'grid.factor.ask': 'Please enter the national factor as a user-defined source energy factor.',
  'grid.any': '{us} in the USA, {ca} in Canada or {jp} in Japan',
  'grid.anyCountry': 'The review names no country, so any of the three national factors is taken.',
  'grid.standard':
    'The model uses the program’s “Standard USA” factors, which the file does not hold. Read the factor from the report: it may be an older one.',
});
