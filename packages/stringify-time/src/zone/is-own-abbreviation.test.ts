import { expect, test } from 'vitest';
import { formatTime, parseTime } from '../index.js';

// Each zone with its abbreviations in February and in July.
// biome-ignore format: a table.
const zones = [
  ['Asia/Jerusalem', 'IST', 'IDT'], ['Europe/Istanbul', 'TRT'], ['America/Argentina/Buenos_Aires', 'ART'],
  ['America/Lima', 'PET'], ['America/Santiago', 'CLST', 'CLT'], ['America/Manaus', 'AMT'], ['Asia/Yerevan', 'AMT'],
  ['America/Miquelon', 'PMST', 'PMDT'], ['America/Nuuk', 'WGT', 'WGST'], ['Asia/Almaty', 'ALMT'],
  ['Asia/Chita', 'YAKT'], ['Asia/Dhaka', 'BDT'], ['Asia/Tehran', 'IRST'], ['Asia/Yangon', 'MMT'],
  ['Asia/Riyadh', 'AST'], ['Asia/Shanghai', 'CST'], ['Atlantic/Azores', 'AZOT', 'AZOST'],
  ['Australia/Lord_Howe', 'LHDT', 'LHST'], ['Europe/Jersey', 'GMT', 'BST'], ['Pacific/Chatham', 'CHADT', 'CHAST'],
  ['Pacific/Guam', 'ChST'], ['Pacific/Pago_Pago', 'SST'], ['Pacific/Pohnpei', 'PONT'],
];

test.each(zones)("Java's Date.toString reads back in %s", (zone, february, july = february) => {
  for (const [instant, name] of [
    ['2027-02-09T10:15:07Z', february],
    ['2027-07-14T10:15:07Z', july],
  ]) {
    const date = new Date(instant);
    const text = formatTime(date, { zone, format: `ddd MMM DD HH:mm:ss [${name}] YYYY` });
    for (const locale of [undefined, 'en-US', 'de']) {
      expect(parseTime(text, { zone, locale })).toEqual({ ok: true, date });
    }
  }
});

test.each(['TRT', 'ALMT', 'CLST', 'AZOT'])('%s means nothing in another zone', (name) => {
  expect(parseTime(`2027-02-09 10:15 ${name}`, { zone: 'Europe/Berlin' }).code).toBe('unrecognized');
});
