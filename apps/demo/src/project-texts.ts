import { translateMessage } from '@x/core';
import { z } from 'zod';

export const lengths = { title: 120, summary: 500 };

function text(limit: number) {
  const fails = (code: string, message: string) => ({
    error: ({ input }: { input: unknown }) =>
      translateMessage(code, message, { limit, value: JSON.stringify(input) ?? '' }),
  });
  const isRequired = fails('required', 'is required');
  return (
    z
      .string(isRequired)
      .trim()
      .min(1, isRequired)
      .refine((value) => [...value].length <= limit, fails('too-long', 'is longer than {limit} characters'))
      // PostgreSQL cannot store NUL.
      .refine((value) => !value.includes('\0'), fails('not-text', '{value} is not text'))
  );
}

/** The columns of a project that no macro owns. */
export const projectTexts = z.object({
  title: text(lengths.title),
  summary: z
    .string()
    .trim()
    .transform((value) => value || null)
    .pipe(text(lengths.summary).nullable())
    .optional(),
});

export type ProjectTexts = { title: string; summary: string | null };
