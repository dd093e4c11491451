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

/** The type of `pascalCase(key)`. */
export type PascalCase<Key extends string> = string extends Key ? string : Join<Key>;

/** The type of `camelCase(key)`. */
export type CamelCase<Key extends string> = string extends Key ? string : Uncapitalize<Join<Key>>;
