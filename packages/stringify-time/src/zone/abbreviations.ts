/** Hours east of Greenwich for the abbreviations that mean one thing nearly everywhere. */
// biome-ignore format: a row for each part of the world.
export const clearAbbreviations: Readonly<Record<string, number>> = {
  est: -5, edt: -4, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
  akst: -9, akdt: -8, hst: -10, hast: -10, hadt: -9, adt: -3, nst: -3.5, ndt: -2.5, brt: -3,
  wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3, msk: 3,
  wat: 1, cat: 2, sast: 2, eat: 3,
  pkt: 5, wib: 7, wita: 8, wit: 9, hkt: 8, sgt: 8, myt: 8, pht: 8, jst: 9, kst: 9,
  awst: 8, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13,
};

/** The meanings of abbreviations that several zones use. */
// biome-ignore format: short rows read better together.
export const sharedAbbreviations: Readonly<Record<string, readonly number[]>> = {
  cst: [-6, 8, -5], cdt: [-5, -4], pst: [-8, 8, 5], ist: [5.5, 1, 2], bst: [1, 6],
  ast: [-4, 3], gst: [4, -2], sst: [-11, 8], amt: [-4, 4],
};
