interface LocaleZones {
  readonly timeZones?: string[];
  getTimeZones?(): string[];
}

/** The zones of a country, by its code. Node 20 has them as a property, and some browsers not at all. */
export function zonesIn(region: string): string[] {
  const locale = new Intl.Locale('und', { region }) as LocaleZones;
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
}
