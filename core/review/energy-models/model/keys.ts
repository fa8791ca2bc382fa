/** An input's key: the members and item ids on the way to it, as in `inputKey('windowTypes', type.id, 'left', 'psiInstall')`. */
export function inputKey(...path: string[]): string {
  return path.map((step) => step.replaceAll('%', '%25').replaceAll('/', '%2F')).join('/');
}

export function stepsOf(key: string): string[] {
  return key.split('/').map((step) => step.replaceAll('%2F', '/').replaceAll('%25', '%'));
}
