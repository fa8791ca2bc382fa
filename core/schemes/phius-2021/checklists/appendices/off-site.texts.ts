import { defineTexts } from '../../../../base/messages.ts';

export const offSiteTexts = defineTexts('phius-appendix-a', {
  'off-site': 'Off-site renewables',
  'off-site.citation': 'Phius 2021 Guidebook v3.1, A-1 and A-3 to A-5',

  'off-site.section.contract': 'Contract and source',
  'off-site.submitted': 'Phius has had the procurement plan, and then a legally binding contract',
  'off-site.term': 'The contract runs for at least 15 years, and survives a sale of all or part of the property',
  'off-site.recs': 'Its RECs go to the building’s owner alone for at least 15 years, and are tracked',
  'off-site.source': 'The off-site electricity comes from sun, wind or geothermal heat',
  'off-site.source.help':
    'Also accepted: methane captured from feedlots or landfill; and new hydropower without a new dam, if it is certified as low-impact or to UL 2854, or is a turbine in a pipeline or an irrigation canal. For these, only what is generated while certified earns RECs.',
  'off-site.delivery': 'The off-site source can deliver to the site',
  'off-site.delivery.help':
    'By a direct line, through the local utility, or over a connected network that has the capacity, such as a regional power pool.',
  'off-site.records': 'The owner keeps or retires the records that assign the RECs, and shows them to Phius on request',
  'off-site.buildings':
    'Where several buildings share the contract, its energy is allocated to them for at least 15 years',

  'off-site.section.plan': 'Tracking and allocation',
  'off-site.tracking': 'The plan names a REC tracking system, and says what happens if the producer shuts down',
  'off-site.tracking.help':
    'The system meets section V.B of the Green-e Framework for Renewable Energy Certification. Other qualifying energy has to take the producer’s place.',
  'off-site.allocation': 'Where several buildings share it, the plan says how energy not yet allocated will be',
  'off-site.allocation.help':
    'That is energy still unallocated when the certificate of occupancy is issued. The plan also says who keeps the records, and where.',

  'off-site.section.products': 'Green-e products',
  'off-site.green-e': 'Green-e products cover the modelled annual use for 20 years',
  'off-site.green-e.help': 'Alone at 100 % of that use, or together with renewable energy systems.',
});
