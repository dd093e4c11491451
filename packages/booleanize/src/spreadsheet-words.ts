// What spreadsheets show for TRUE and FALSE, in the languages that translate them.
// biome-ignore format: a table.
const words: Readonly<Record<string, readonly [whenTrue: string, whenFalse: string]>> = {
  bg: ['вярно', 'невярно'], ca: ['cert', 'fals'], cs: ['pravda', 'nepravda'], da: ['sand', 'falsk'],
  de: ['wahr', 'falsch'], el: ['αληθές', 'ψευδές'], es: ['verdadero', 'falso'], et: ['tõene', 'väär'],
  eu: ['egiazkoa', 'faltsua'], fi: ['tosi', 'epätosi'], fr: ['vrai', 'faux'], gl: ['verdadeiro', 'falso'],
  hu: ['igaz', 'hamis'], id: ['benar', 'salah'], it: ['vero', 'falso'], nb: ['sann', 'usann'],
  nl: ['waar', 'onwaar'], nn: ['sann', 'usann'], no: ['sann', 'usann'], pl: ['prawda', 'fałsz'],
  pt: ['verdadeiro', 'falso'], ro: ['adevărat', 'fals'], ru: ['истина', 'ложь'], sk: ['pravda', 'nepravda'],
  sv: ['sant', 'falskt'], tr: ['doğru', 'yanlış'], uk: ['істина', 'хибність'],
};

/** A spreadsheet's words for true and false in a locale, or none where it keeps the English ones. */
export function spreadsheetWords(locale: string | undefined): (readonly [boolean, string])[] {
  const language = locale?.split('-')[0]?.toLowerCase() ?? '';
  const pair = Object.hasOwn(words, language) ? words[language] : undefined;
  return pair?.map((word, index) => [index === 0, word] as const) ?? [];
}
