import { computed } from '@x/virtuals';
import { password } from '@x/virtuals/password';

export const macros = [
  password(),
  computed('isHashed', (row: { passwordHash: string | null }) => /scrypt/.test(row.passwordHash ?? '')),
] as const;
export const input = { password: 'correct horse' } as const;
export const expected = { isHashed: true, needsRehash: false };
