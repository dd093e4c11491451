// What spreadsheets show for TRUE and FALSE, in the languages that translate them. Greek has two pairs.
// biome-ignore format: a table.
const words: Readonly<Record<string, readonly [whenTrue: string, whenFalse: string, ...more: string[]]>> = {
  bg: ['вярно', 'невярно'], ca: ['cert', 'fals'], cs: ['pravda', 'nepravda'], da: ['sand', 'falsk'],
  de: ['wahr', 'falsch'], es: ['verdadero', 'falso'], et: ['tõene', 'väär'],
  eu: ['egiazkoa', 'faltsua'], fi: ['tosi', 'epätosi'], fr: ['vrai', 'faux'], gl: ['verdadeiro', 'falso'],
  hu: ['igaz', 'hamis'], id: ['benar', 'salah'], it: ['vero', 'falso'], nb: ['sann', 'usann'],
  nl: ['waar', 'onwaar'], nn: ['sann', 'usann'], no: ['sann', 'usann'], pl: ['prawda', 'fałsz'],
  pt: ['verdadeiro', 'falso'], ro: ['adevărat', 'fals'], ru: ['истина', 'ложь'], sk: ['pravda', 'nepravda'],
  el: ['αληθές', 'ψευδές', 'αληθής', 'ψευδής'],
  sv: ['sant', 'falskt'], tr: ['doğru', 'yanlış'], uk: ['істина', 'хибність'],
};

/** A spreadsheet's words for true and false in a language, or none where it keeps the English ones. */
export function spreadsheetWords(language: string): (readonly [boolean, string])[] {
  const pair = Object.hasOwn(words, language) ? words[language] : undefined;
  return pair?.map((word, index) => [index % 2 === 0, word] as const) ?? [];
}
