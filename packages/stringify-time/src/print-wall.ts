// Written out, since `toISOString` is slower and gives a year outside 0 to 9999 six digits.

export function pad(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

function printDate(date: Date): string {
  const year = date.getUTCFullYear();
  const digits = `${Math.abs(year)}`.padStart(4, '0');
  return `${year < 0 ? '-' : ''}${digits}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}`;
}

/** `YYYY-MM-DD`. */
export function printDay(wall: number): string {
  return printDate(new Date(wall));
}

/** `YYYY-MM-DD HH:mm:ss`. */
export function printWall(wall: number): string {
  const date = new Date(wall);
  return `${printDate(date)} ${pad(date.getUTCHours())}:${pad(date.getUTCMinutes())}:${pad(date.getUTCSeconds())}`;
}
