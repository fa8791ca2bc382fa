import { InvalidArgumentError, Option } from 'commander';
import { createTranslator } from '../../../core/base/translator.ts';
import {
  DECIMAL_MARKS,
  ENCODINGS,
  ROLES,
  SEPARATORS,
  UNIT_IDS,
  type Role,
} from '../../../core/formats/readings/types.ts';
import { DIRECTIONS, FAN_IDS, FITS, METHOD_IDS } from '../../../core/physics/airtightness/types.ts';
import { commandTexts as texts } from './texts.ts';

type Key = Parameters<typeof texts.say>[0];

const translator = createTranslator([texts]);
const say = (key: Key) => translator.text(texts.say(key, { roles: Object.keys(ROLES).join(', ') }));
const isRole = (name: string): name is Role => Object.hasOwn(ROLES, name);

export function parseDecimal(text: string): number {
  if (!/^[+-]?\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError(say('airtightness.notNumber'));
  return Number(text);
}

/** A column that is not named is not used, whatever its heading says. */
function parseColumns(text: string): Role[] {
  const roles = text.split(',').map((name) => name.trim() || 'ignore');
  if (!roles.every(isRole)) throw new InvalidArgumentError(say('airtightness.notRoles'));
  return roles;
}

function parseLines(text: string): number[] {
  if (!/^\d+(,\d+)*$/.test(text)) throw new InvalidArgumentError(say('airtightness.notLines'));
  return text.split(',').map(Number);
}

/** In any letter case, so that "CFM" and "l/s" will do. */
function choice(flags: string, key: Key, values: readonly string[]): Option {
  return new Option(flags, say(key)).choices(values).argParser((text: string) => {
    const value = values.find((one) => one.toLowerCase() === text.normalize('NFKC').toLowerCase().replace('_', '-'));
    if (value !== undefined) return value;
    throw new InvalidArgumentError(translator.text(texts.say('airtightness.notChoice', { values: values.join(', ') })));
  });
}

const number = (flags: string, key: Key) => new Option(flags, say(key)).argParser(parseDecimal);

export function airtightnessOptions(): Option[] {
  return [
    choice('--method <id>', 'airtightness.method', METHOD_IDS),
    choice('--fit <fit>', 'airtightness.fit', FITS),
    number('--volume-m3 <number>', 'airtightness.volume'),
    number('--envelope-area-m2 <number>', 'airtightness.envelopeArea'),
    number('--floor-area-m2 <number>', 'airtightness.floorArea'),
    number('--elevation-m <number>', 'airtightness.elevation'),
    number('--indoor-c <number>', 'airtightness.condition'),
    number('--outdoor-c <number>', 'airtightness.condition'),
    number('--baseline-before-pa <number>', 'airtightness.condition'),
    number('--baseline-after-pa <number>', 'airtightness.condition'),
    ...Object.entries(UNIT_IDS).map(([dimension, ids]) =>
      choice(`--${dimension}-unit <unit>`, 'airtightness.unit', ids),
    ),
    choice('--decimal <mark>', 'airtightness.decimal', DECIMAL_MARKS),
    choice('--encoding <name>', 'airtightness.detected', ENCODINGS),
    choice('--separator <name>', 'airtightness.detected', SEPARATORS),
    choice('--direction <direction>', 'airtightness.direction', DIRECTIONS),
    choice('--fan <id>', 'airtightness.fan', FAN_IDS),
    new Option('--columns <list>', say('airtightness.columns')).argParser(parseColumns),
    new Option('--skip-lines <list>', say('airtightness.skipLines')).argParser(parseLines),
    new Option('--sheet <name>', say('airtightness.sheet')),
    new Option('--test <name>', say('airtightness.test')),
    choice('--units <system>', 'airtightness.units', ['si', 'us']),
    new Option('--json', say('option.json')),
  ];
}
