import { building, IDENTITY_FIELDS } from '../../../core/review/building.ts';
import { Facts } from '../../../core/review/facts.ts';
import { describeValue } from '../../../core/review/describe-value.ts';
import type { Field } from '../../../core/review/fields.ts';
import type { Project } from '../../../core/review/project.ts';
import type { DocumentContext } from '../context.ts';
import type { Block, Blocks } from '../kit/box.ts';
import { factGrid, type Fact } from '../kit/fact-grid.ts';
import type { Frame } from '../kit/frame.ts';
import { image } from '../kit/image.ts';
import { columns, gap, stack, together } from '../kit/layout.ts';
import { signatureBlock } from '../kit/signature.ts';
import { heading, paragraph, type Align } from '../kit/text.ts';
import { muted, SPACE, TYPE } from '../kit/theme.ts';
import { documentTexts } from '../texts.ts';
import type { Wording } from '../wording.ts';

export function projectName(project: Project, words: Wording): string {
  return new Facts(project).get(building.name) ?? words.say('unnamed');
}

/** The frame of any document about a project. A sample's always carries its watermark. */
export function projectFrame(
  project: Project,
  title: string,
  words: Wording,
  context: DocumentContext,
  { isDraft = false } = {},
): Frame {
  return {
    title,
    office: context.signer.officeName,
    project: projectName(project, words),
    pageLabel: (page, count) => words.say('page', { page, count }),
    watermarks: [
      ...(project.sample ? [words.say('watermark.sample')] : []),
      ...(isDraft ? [words.say('watermark.draft')] : []),
    ],
  };
}

export function officeLogo({ logo }: DocumentContext, align: Align): Block | undefined {
  return logo && image(logo, { name: documentTexts.say('logo'), height: 44, mostWidth: 150, align });
}

/** Those of the fields that apply and have a value. */
export function factsOf(fields: readonly Field[], facts: Facts, words: Wording): Fact[] {
  return fields.flatMap((field) => {
    const stored = facts.holder(field.on)?.values[field.key];
    if (stored === undefined || !facts.shows(field)) return [];
    return [{ label: words.text(field.label), value: words.text(describeValue(facts.project, field, stored)) }];
  });
}

/** How a report begins: its title, the logo, the building, and further facts of its own. */
export function opening(
  project: Project,
  title: string,
  ownFacts: readonly Fact[],
  words: Wording,
  context: DocumentContext,
): Blocks {
  const titles = stack([paragraph(title, TYPE.title), paragraph(projectName(project, words), muted(TYPE.heading))]);
  const identity = IDENTITY_FIELDS.filter((field) => field !== building.name);
  return [
    context.logo ? columns([titles, officeLogo(context, 'right')], [5, 2]) : titles,
    gap(SPACE.l),
    factGrid([...factsOf(identity, new Facts(project), words), ...ownFacts]),
    gap(SPACE.xl),
  ];
}

/** How a report ends. */
export function closing(
  words: Wording,
  { signer, now, appVersion }: DocumentContext,
  remarks: readonly string[],
): Blocks {
  const { reviewerName, reviewerCredential, officeName, officeAddress } = signer;
  const madeWith = words.say('madeWith', { day: { day: now }, version: appVersion });
  const lines = columns(
    [
      signatureBlock(reviewerName || words.say('signatureOf'), [reviewerCredential, officeName, officeAddress]),
      signatureBlock(words.say('date'), []),
    ],
    [3, 2],
  );
  return [
    ...heading(words.say('signature')),
    together(stack([paragraph([...remarks, madeWith].join('\n'), TYPE.small), lines])),
  ];
}
