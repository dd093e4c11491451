import fc from 'fast-check';
import { DataTypes, Sequelize } from 'sequelize';
import { expect, test } from 'vitest';
import { preciseInstant } from './precise-instant.js';

test.each(['+00:00', '-03:30', 'Asia/Tokyo'])(
  'an instant is written as Sequelize writes it in %s',
  (timezone) => {
    const sequelize = new Sequelize({ dialect: 'postgres' });
    const own = preciseInstant(sequelize);
    const native = sequelize.normalizeDataType(DataTypes.DATE);
    const dates = fc.oneof(
      fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31') }),
      fc.date(),
      fc.constantFrom(Number.POSITIVE_INFINITY, '2026-12-21T15:00:00Z'),
    );
    fc.assert(
      fc.property(dates, (date) => {
        expect(own.stringify(date, { timezone })).toBe(native.stringify(date, { timezone }));
      }),
      { seed: 1 },
    );
  },
);
