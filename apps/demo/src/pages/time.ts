import { formatTime } from '@x/stringify-time';

export const shortTime = (date: Date): string =>
  formatTime(date, { format: { dateStyle: 'medium', timeStyle: 'short' } });

/** Spells out the weekday, the month and the zone, so that a misreading shows. */
export const longTime = (date: Date): string =>
  formatTime(date, {
    format: {
      weekday: 'long',
      day: 'numeric',
      month: 'long',
      year: 'numeric',
      hour: 'numeric',
      minute: '2-digit',
      timeZoneName: 'short',
    },
  });
