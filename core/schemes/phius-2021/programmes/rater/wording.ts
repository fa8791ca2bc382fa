/** A text, or a text and its help. */
type Wording = string | readonly [text: string, help: string];

/** Catalogue entries under each of the prefixes: a checklist's id, or the kinds of thing that hold the same blanks. */
export function under(prefixes: string | string[], wordings: Record<string, Wording>): Record<string, string> {
  const entries = Object.entries(wordings).flatMap(([key, wording]): [string, string][] =>
    typeof wording === 'string'
      ? [[key, wording]]
      : [
          [key, wording[0]],
          [`${key}.help`, wording[1]],
        ],
  );
  return Object.fromEntries([prefixes].flat().flatMap((at) => entries.map(([key, text]) => [`${at}.${key}`, text])));
}

export const MULTIFAMILY_EDITION = 'ENERGY STAR Multifamily New Construction, version 1, 1.1 and 1.2, Rev. 02';

export const SCOPE =
  'It covers dwellings, sleeping units, common spaces and garages, but no garage or car park whose energy the builder, owner or manager does not pay for. Common spaces serve the residents: corridors, stairs, lobbies, laundries, gyms, lounges and management offices. Under Phius, non-residential spaces meet it too, as common spaces. The rater is a certified rater or approved inspector, or equivalent, with EPA-recognised training.';

// Footnotes that more than one form carries.

export const WINDOW_RATIO =
  'All windows, decorative glass and skylights, divided by the outside wall area above ground. Spandrel panels count as wall.';

export const SLAB_EDGE =
  'Only slabs whose floor is less than 24 in below ground need edge insulation. It runs to the top of the slab, and may be cut at 45° where it lies between wall and slab. It is also needed where a slab on the ground passes under an insulated wall to a garage, porch or other unconditioned space, unless EPA has exempted the detail before certification. An existing slab may instead have rigid R-3 on top, under a durable floor, with up to 10 % left bare.';

export const COVERS =
  'A durable cover may be factory-insulated, or have rigid foam glued on or batts fixed mechanically.';

export const TESTING_AGENT =
  'The agent holds a credential that EPA lists, or represents the manufacturer. A contractor credentialed by an HVAC quality installation oversight body (H-QUITO) may do sections 1 to 5. Only a credentialed contractor may test what its own company installed. On Track A no agent is needed for sections 2 and 3 of systems that the rater grades.';

export const SEALING = {
  penetrations:
    'Every penetration into unconditioned space is sealed, and blocked or flashed where needed: ducts, flues, shafts, pipes, wires and fans',
  downlights: [
    'Recessed lights next to unconditioned space are gasketed and carry the ICAT label',
    'In zones 4 to 8, one in an insulated ceiling with no attic above also has at least R-10 over its outside.',
  ],
  topPlates:
    'Walls next to unconditioned space end in a continuous, sealed top plate or blocking, balloon-framed parapets too',
  drywall: [
    'Where walls meet an unconditioned attic, the drywall is sealed to the top plate',
    'With caulk, foam, drywall adhesive or the like, but no other construction adhesive. The sealant goes between the two, or over the joint from the attic.',
  ],
  openings: [
    'The gaps round windows and outside doors are sealed',
    'In zones 1 to 3, continuous stucco that is sealed to the windows and doors will do instead.',
  ],
  garages: [
    'What divides an attached garage from occupiable space is sealed, and has a sealed air barrier in line with it',
    'For dwellings next to a garage, EPA recommends a carbon monoxide alarm by each sleeping area, to NFPA 720.',
  ],
  hatches: 'Attic hatches, roof hatches and loft ladders have a gasket, or a durable cover with one; caulk will not do',
} as const;
