/** The texts of one list. */
export function listTexts(kind: string, many: string, one: string, add: string, help?: string): Record<string, string> {
  const key = `list.phius-hvac-${kind}`;
  return { [key]: many, [`${key}.one`]: one, [`${key}.add`]: add, ...(help ? { [`${key}.help`]: help } : {}) };
}

/** The label of a choice, and those of its options. */
export function choiceTexts(name: string, label: string, options: Record<string, string>): Record<string, string> {
  const named = Object.entries(options).map(([option, text]) => [`${name}.${option}`, text] as const);
  return { [name]: label, ...Object.fromEntries(named) };
}
