export const PROJECT_TEXTS = {
  'attest.section.project': 'Project and people',
  'attest.edition': 'Phius 2021 is the right edition for the date of the certification contract',
  'attest.edition.help': 'A project may choose a newer edition than its contract date requires, but not an older one.',
  'attest.type': 'The building is classed correctly, and follows that class’s workbook',
  'attest.type.help':
    'Only a detached house is single-family; attached housing is multifamily. Lodging for less than 30 days (a hotel, motel or dormitory) is non-residential; a dormitory for longer is residential. For exactly 30 days, ask Phius.',
  'attest.occupancy': 'The bedrooms, beds and staff hours entered here are those of the building',
  'attest.occupancy.help':
    'Each one raises the source energy that is allowed. A room counts as a bedroom only with 70 ft² or more, a window for escape and a closet. Beds count only in a dormitory.',
  'attest.retrofit': 'Retrofit: any allowance in the targets is one that Phius has granted',
  'attest.retrofit.help':
    'The criteria are those of a new building. Phius may allow, case by case, for foundation bridges or an uninsulated slab, if the moisture risk stays low.',
  'attest.seasonal': 'Seasonal building: Phius has accepted it, and it is used at least half the year',
  'attest.inspector': 'The inspector holds the right Phius credential, and it is current',
  'attest.inspector.help':
    'A Rater for detached houses, duplexes and townhouses; a Verifier for non-residential buildings; a Verifier with the multifamily designation for multifamily buildings, townhouses included. Credentials last 3 years. With nobody qualified within 200 miles, Phius may approve a Rater or a supervised uncertified inspector.',
  'attest.independence': 'The inspector is neither the project’s consultant (CPHC) nor its builder',
  'attest.independence.help': 'A colleague of either may inspect only with written approval from Phius.',
  'attest.design-certified': 'The project is registered with Phius and has its design certification',
  'attest.design-certified.help':
    'That takes the energy model, the drawings, data sheets for windows and systems, and the inspector’s letter of intent.',
  'attest.programmes': 'ENERGY STAR, Indoor airPLUS and Zero Energy Ready Home are met',
  'attest.programmes.help':
    'An eligible residential project earns all three labels. One that is not eligible (non-residential, in Alaska or outside the USA, or above 5 storeys for Zero Energy Ready Home) still meets their checklists. Multifamily protocol v2.3 binds permits from 1 July 2021 and contracts from 1 February 2022.',
  'attest.commissioning': 'Non-residential commissioning is complete',
  'attest.commissioning.help':
    'A systems manual for the operators; the infiltration test; ventilation balanced and its power measured; ducted heating and cooling balanced; envelope, air barrier, bridges and shading checked against the plans; lighting, plant and process loads checked against the model; photos. The procedure is ASHRAE 202-2013 or NEBB’s for whole buildings.',
  'attest.commissioner': 'The commissioning provider has done two projects, or holds CPMP, BCxP or ACG certification',

  'attest.section.model': 'Model and energy supply',
  'attest.as-built': 'The results entered here come from the as-built model',
  'attest.as-built.help':
    'It carries the measured leakage (untaped), the measured ventilation flows and the fan power.',
  'attest.climate': 'The targets and the model use the climate of this site',
  'attest.climate.help':
    'The targets no longer hold if the station changes. It should be at most 50 miles away, and 400 ft higher or lower; otherwise ask Phius about a custom data set. Unusual non-residential buildings get custom targets.',
  'attest.mixed-use': 'Mixed use: the certified part is at least half the floor area, and passes by its route',
  'attest.mixed-use.help':
    'Residential and non-residential parts have separate models; common spaces for residents are residential. Certified separately, each part passes alone. Combined, each result weighted by iCFA stays within the targets weighted likewise, and source energy within the residents’ limit plus 24.5 kBtu/ft² of finished non-residential iCFA plus any process allowance. Unfinished space takes 0.3 air changes an hour and 1 Btu/(h·ft²) in the model, has its own meters and systems, and is never certified alone. Plumbline’s rules judge one part.',
  'attest.campus': 'Campus: each building meets its own targets, and the whole meets the source energy limit',
  'attest.campus.help':
    'Space conditioning and airtightness hold for each enclosure. Source energy is summed, and judged per person if the campus is mainly residential, otherwise per floor area. Plumbline’s rules judge one building.',
  'attest.co-generation': 'Co-generation: source energy also passes with the factors from Phius’s calculator',
  'attest.co-generation.help':
    'Plumbline applies only the plain factors, to the fuel burnt and the electricity bought. More electricity or usable heat than the building needs takes a ruling from Phius.',
  'attest.on-site': 'Each on-site source that is credited here is installed, and its yield is documented',
  'attest.on-site.help': 'Under CORE, so is the share that is used on site.',
  'attest.process-allowance': 'Phius has approved the process allowance that is entered here',
  'attest.off-grid': 'Off-grid water: any allowance in the source energy limit is the right one',
  'attest.off-grid.help':
    'CORE adds 800 kWh a person a year (residential) or 14 kWh per 1,000 gal (non-residential) for water supply and wastewater treatment together, and half for only one. Plumbline does not add it: include it in the target or the process allowance, with a note.',
  'attest.off-site-contract': 'Off-site energy is under contract for at least 15 years, with its RECs',
  'attest.off-site-contract.help':
    'The contract survives a sale of the building, and the RECs go to the owner alone and are tracked and retained or retired. A plan and a letter of intent do at design stage; the final review needs the contract.',
  'attest.off-site-source': 'The off-site source is of an accepted kind and can deliver to the site',
  'attest.off-site-source.help':
    'Solar, wind or geothermal; methane captured from feedlots or landfill; or new hydropower without a new dam that is certified low-impact or sits in a pipeline or canal. Delivery is direct, by the local utility, or over a connected grid.',
  'attest.green-e': 'Green-e products cover the modelled annual use for 20 years',
  'attest.green-e.help': 'Alone at 100 % of that use, or together with renewable energy systems.',
  'attest.shared-renewables': 'Renewable energy shared between buildings is allocated in a plan for at least 15 years',

  'attest.section.testing': 'Testing and sampling',
  'attest.taping': 'Nothing was taped for the test beyond the standard set-up and what Phius approved',
  'attest.taping.help': 'A test with anything more taped has to be marked as taped. Rules A1 and A2 then judge it.',
  'attest.zones': 'Tested zone by zone: the method is an accepted one, and the sum meets the limit',
  'attest.balancer': 'After a third-party balancer, the verifier measured 10 % of the dwellings again',
  'attest.balancer.help': 'At least 3 and at most 10, plus one for each that fails. We round the 10 % up.',
  'attest.sampling': 'Sampling followed a plan that Phius approved',
  'attest.sampling.help':
    'For ducts, flows and inspections; rule A3 follows the plan for compartmentalisation. It is no weaker than chapter 6 of the RESNET standards. Whole-building airtightness is never sampled. ENERGY STAR wants at least 20 % of the dwellings next to a garage.',
};
