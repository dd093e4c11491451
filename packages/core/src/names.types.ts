type Characters<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

type Separator = Characters<' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'>;

type Word<Text extends string> = Capitalize<Text extends Uppercase<Text> ? Lowercase<Text> : Text>;

type Join<
  Text extends string,
  Current extends string = '',
  Done extends string = '',
> = Text extends `${infer First}${infer Rest}`
  ? First extends Separator
    ? Join<Rest, '', `${Done}${Word<Current>}`>
    : Join<Rest, `${Current}${First}`, Done>
  : `${Done}${Word<Current>}`;

// Only a written union keeps its alias, and TypeScript instantiates each member of any other at every use.
type Separated = `${string}_${string}` | `${string}${Separator}${string}`;

// `Join` takes a step for each character, so `snake_case` goes round it, as a single word does.
type Words<Text extends string, Done extends string = ''> = Text extends `${infer First}_${infer Rest}`
  ? Words<Rest, `${Done}${Piece<First>}`>
  : `${Done}${Piece<Text>}`;

type Piece<Text extends string> = [Text & Separated] extends [never] ? Word<Text> : Join<Text>;

/** The type of `pascalCase(key)`. */
export type PascalCase<Key extends string> = string extends Key
  ? string
  : [Key & Separated] extends [never]
    ? Word<Key>
    : Words<Key>;

/** The type of `camelCase(key)`. */
export type CamelCase<Key extends string> = string extends Key ? string : Uncapitalize<PascalCase<Key>>;
