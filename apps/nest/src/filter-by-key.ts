import { BadRequestException } from '@nestjs/common';

/** A condition for each `?filter.<name>=` of a request. A scope refuses a wrong key with a `ValidationError`. */
export function filterByKey<Key extends string, Where>(
  filter: string | string[] | undefined,
  is: (...keys: Key[]) => Where,
  isNot: (...keys: Key[]) => Where,
): Where[] {
  return [filter ?? []].flat().map((text) => {
    const [, not, operator, value = ''] = /^(\$not:)?(\$\w+:?)?(.*)$/s.exec(text) ?? [];
    if (operator && operator !== '$eq:' && operator !== '$in:') {
      throw new BadRequestException('A filter by key takes $eq, $in and $not');
    }
    const keys = operator === '$in:' ? value.split(',') : [value];
    return (not ? isNot : is)(...(keys as Key[]));
  });
}
