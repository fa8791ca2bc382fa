import { defineTexts } from '../../base/messages.ts';

export const balanceMethodTexts = defineTexts('balance-method', {
  calculation: 'Monthly energy balance: heating and cooling demand, peak loads, site and source energy',
  'note.method':
    'The formulas are PHPP’s as OpenPH documents them, checked against WUFI Passive reports. No PHPP workbook was available.',
  'note.altitude':
    'Air temperatures are corrected by 0.6 K for each 100 m between station and site, as fitted to WUFI’s output.',
  'note.sky':
    'The sky temperature is estimated from the dew point, by a formula that is published for design days only.',
  'note.noSky':
    'With neither sky temperatures nor dew points, sun and sky radiation on the opaque surfaces are left out.',
  'note.groundWave':
    'The timing of the ground’s annual wave, and the joining of its winter and summer series, are fitted to WUFI’s output. Groundwater is ignored.',
  'note.noFoundation':
    'With no foundation given, the ground temperature follows the air’s by a formula fitted to WUFI’s output.',
  'note.edgeInsulation':
    'Edge insulation follows ISO 13370 from general knowledge. On an uninsulated slab the ground loss came out 57 % above WUFI’s.',
  'note.heatedBasement': 'The heated basement follows ISO 13370 from general knowledge, and matches one WUFI example.',
  'note.unheatedSpace':
    'The unheated basement or crawl space is approximate: it follows ISO 13370 from general knowledge, with no example to check it against.',
  'note.groundSums':
    'Several foundations, perimeter bridges and the southern hemisphere are treated from general knowledge.',
  'note.excessExtract': 'The effect of unbalanced flows on infiltration was not checked against WUFI.',
  'note.subsoil': 'The subsoil exchanger was not checked against WUFI. It is not credited on the design days.',
  'note.night': 'Night ventilation was not checked against WUFI. It is not credited on the design days.',
  'note.defaultGains': 'Internal gains are the default for housing, 2.1 W/m².',
  'note.occupantGains': 'The gains from occupants, less evaporation and cold water, are fitted to WUFI reports.',
  'note.applianceGains':
    'The share of each appliance’s energy that becomes heat is from general knowledge. The sum came out 6 to 7 % above WUFI’s.',
  'note.splitMonth':
    'The warmest month is balanced in four parts. The humidity of the last part is fitted to WUFI’s output.',
  'note.wholeMonth':
    'With no cooling design day the warmest month is balanced whole, which understates the cooling demand.',
  'note.latent': 'The latent cooling demand is fitted to four WUFI reports.',
  'note.secondCoolingDay': 'Of two cooling design days the larger load is taken, from general knowledge.',
  'note.twoPoint':
    'A heat pump’s COP is interpolated between its two ratings at each month’s mean temperature, from general knowledge.',
  'note.coolingEnergy': 'The sensible and the latent demand are each divided by their own COP, from general knowledge.',
  'note.hotWater': 'Hot water is a lower bound, from general knowledge: it came out 8 % below one WUFI report.',
  'note.leftOut':
    'Defrost, pumps and the losses of hot-water pipes are not calculated. Without typed values, site and source energy are too low.',
  'missing.dewPoint': 'The latent cooling demand needs the monthly dew points.',
  'missing.swing': 'Night ventilation needs the daily temperature swing in summer, and is left out without it.',
  'missing.heatingDay': 'The heating load needs a heating design day.',
  'missing.coolingDay': 'The cooling load needs a cooling design day.',
  'missing.occupantGains': 'Calculated internal gains need the number of occupants, who are left out without it.',
  'missing.occupants': 'Source energy per person needs the number of occupants.',
  'missing.systems': 'Site and source energy need the building’s systems.',
  'missing.heating': 'Site and source energy need heating devices that cover the whole demand.',
  'missing.cooling': 'Site and source energy need cooling devices that cover the whole demand.',
  'missing.dehumidification': 'Site and source energy need the latent demand and the COP of dehumidification.',
  'missing.hotWater':
    'Site and source energy need the number of occupants, and water heaters that cover the whole demand.',
  'missing.fans': 'Site and source energy need the fans’ power per flow.',
  'missing.household': 'Site and source energy need the energy of lighting, appliances and plug loads.',
  'missing.sourceFactors': 'Source energy needs a factor for each energy carrier in use.',
  'refusal.glass': 'The glass is larger than the window.',
  'refusal.setPoints': 'The cooling set point lies below the heating set point.',
});
