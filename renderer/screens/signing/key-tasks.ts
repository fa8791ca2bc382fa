import { useBase64 } from '@vueuse/core';
import { api, ask } from '../../api/client.ts';
import { deliver } from '../../api/deliver.ts';

export type KeyTask = { kind: 'make' | 'export' | 'set' | 'change' | 'remove' } | { kind: 'import'; file: File };
export type SecretField = 'current' | 'filePassword' | 'newPassword' | 'next' | 'optional' | 'repeat';

const FIELDS: Record<KeyTask['kind'], SecretField[]> = {
  make: ['optional', 'repeat'],
  import: ['filePassword', 'optional', 'repeat'],
  export: ['current', 'newPassword', 'repeat'],
  set: ['next', 'repeat'],
  change: ['current', 'next', 'repeat'],
  remove: ['current'],
};

/** `repeat` repeats the field before it. A key that replaces a protected one must be protected too. */
export function fieldsFor({ kind }: KeyTask, isProtected: boolean): SecretField[] {
  if (isProtected) return FIELDS[kind].map((field) => (field === 'optional' ? 'next' : field));
  return FIELDS[kind].filter((field) => field !== 'current');
}

/** False where the user cancelled at the last step. */
export async function carryOut(
  task: KeyTask,
  typed: Record<SecretField, string>,
  isProtected: boolean,
): Promise<boolean> {
  const { current, filePassword, newPassword, next } = typed;
  const passphrase = isProtected ? next : typed.optional || undefined;
  switch (task.kind) {
    case 'make':
      await ask(api.keys.new.$post({ json: { passphrase } }));
      return true;
    case 'import': {
      const fileBase64 = (await useBase64(task.file).execute()).split(',')[1] ?? '';
      await ask(
        api.keys.import.$post({ json: { name: task.file.name, fileBase64, password: filePassword, passphrase } }),
      );
      return true;
    }
    case 'export': {
      const delivery = await ask(api.keys.export.$post({ json: { password: newPassword, passphrase: current } }));
      deliver(delivery);
      return delivery.kind !== 'cancelled';
    }
    default:
      await ask(api.keys.passphrase.$post({ json: task.kind === 'remove' ? { current } : { current, next } }));
      return true;
  }
}
