/** The code of every key that an input method has taken, such as the Enter that ends a composition. */
const TAKEN_KEY_CODE = 229;
const CHARACTER_CODE = /^(?:Key|Digit|Numpad)([A-Z\d])$/;
const SIGN_CODES: Partial<Record<string, string>> = { Slash: '/', Space: ' ' };
const OF_INPUT_METHOD = /^(Process|[\u3000-\u30ff\u3130-\u318f\uff00-\uffef])$/;

const characterAt = (code: string) => CHARACTER_CODE.exec(code)?.[1] ?? SIGN_CODES[code];

function belongsToInputMethod(event: KeyboardEvent): boolean {
  if (event.isComposing) return true;
  // The property is deprecated, but nothing else marks these keys.
  const { keyCode }: { keyCode: number } = event;
  if (keyCode !== TAKEN_KEY_CODE) return false;
  // Outside a text field nothing can be composed, so a letter there is a shortcut.
  const isInText = event.target instanceof Element && event.target.matches(':read-write');
  return isInText || characterAt(event.code) === undefined;
}

/** Keeps the keys of a composition from every listener, the libraries' included. Call it before any is added. */
export function shieldComposition(): void {
  for (const type of ['keydown', 'keypress'] as const) {
    const shield = (event: KeyboardEvent) => {
      if (!belongsToInputMethod(event)) return;
      event.stopImmediatePropagation();
      // Its default would submit the form.
      if (type === 'keypress' && event.key === 'Enter') event.preventDefault();
    };
    window.addEventListener(type, shield, { capture: true });
  }
}

/** The key of a shortcut, in lower case. With an input method switched on, V arrives as "Process", "ｖ" or "ひ". */
export function shortcutKey({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>): string {
  if (!OF_INPUT_METHOD.test(key)) return key.toLowerCase();
  const plain = key.normalize('NFKC');
  return (/^[ -~]$/.test(plain) ? plain : (characterAt(code) ?? key)).toLowerCase();
}
