import { defineTexts } from '../../base/messages.ts';

export const schemeTexts = defineTexts('krZeb', {
  name: 'Zero-energy building (Korea, 2025)',
  source: 'Zero-Energy Building Certification Criteria, MOLIT notice 2024-893',
  disclaimer:
    'This is the reviewing office’s own finding, from the ECO2 results submitted to it. It is not the statutory certificate, which only a designated certification body issues.',
});
