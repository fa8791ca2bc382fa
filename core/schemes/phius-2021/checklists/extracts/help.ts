export const EXTRACT_HELP =
  'An extract only, hence the gaps in its numbering: the guidebook prints just these lines of the Phius quality assurance workbook. Plumbline does not have the workbook, which has to be completed as well.';
