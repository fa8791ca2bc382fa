import { defineTexts } from '../../../base/messages.ts';

export const roomTexts = defineTexts('kr-rooms', {
  dwelling: 'Each unit of a house, an apartment block or a residential officetel, with its kitchen and bathroom.',
  officetel: 'A unit of a residential officetel. The operating rules count it as a dwelling.',
  'small-office': 'A room of up to 30 m² for one person or a few.',
  'large-office':
    'Shared offices over 30 m²; also staff rooms, consulting and treatment rooms, laboratories outside universities, and workshops.',
  'meeting-room':
    'Meeting, seminar and training rooms, courtrooms and banquet halls. With a stage and seats facing it, take the auditorium; a banquet hall with a kitchen is a canteen.',
  auditorium: 'Halls and theatres with a stage and fixed seats. With a court on the floor, take the sports hall.',
  canteen: 'A dining room with a kitchen in the same building. A cafeteria without one is other occupied space.',
  toilet:
    'Toilets, showers and laundries. A tea kitchen is other occupied space, and a separate cleaner’s room is a store.',
  'other-occupied':
    'Lounges, changing and waiting rooms, gyms without a court, operating theatres and non-residential officetels. Agree a room of unclear use with the operating agency.',
  circulation: 'Lobbies, corridors, stairs and other open common space.',
  store:
    'Unoccupied stores, plant rooms and archives. An archive with reading places is a reading room. Cold stores are not assessed.',
  'server-room':
    'Server rooms that run all day with cooling of their own. Control and telecom rooms for the building’s services do not count.',
  kitchen: 'Cooking, preparation and washing-up for a canteen, but no kitchen of a dwelling or officetel.',
  ward: 'In-patient, emergency, intensive-care and nursing rooms that run all day.',
  'guest-room': 'Rooms of hotels, training centres and dormitories.',
  classroom: 'Teaching and practical rooms of primary and secondary schools.',
  'lecture-room': 'A university’s lecture rooms, practical rooms and laboratories.',
  shop: 'Sales floors of stores, supermarkets and shopping centres.',
  exhibition: 'Display rooms of galleries, museums and convention centres.',
  'reading-room': 'A library’s reading rooms. Elsewhere, a reading room is other occupied space.',
  sports: 'Halls with a court. Ice rinks and swimming pools are not assessed.',
  nursery: 'Care and teaching rooms of nurseries and kindergartens.',
  'school-canteen': 'A school’s dining room with a kitchen.',
  'school-kitchen': 'Cooking, preparation and washing-up for a school’s canteen.',
  'school-sports': 'A school’s halls with a court. Without one, take the auditorium.',
  neighbourhood:
    'In a neighbourhood facility of class 1 or 2, this replaces the office, canteen, kitchen, shop and other occupied profiles.',
});
