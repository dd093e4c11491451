import { texts } from '../i18n.js';
import type { Statement } from '../sql-log.js';
import { Orm, visit } from '../visit.js';

const clause = /^(from|where|group|order|limit|set|values|returning)$/i;
const keyword =
  /^(select|insert|into|update|delete|by|offset|and|or|not|in|is|null|as|asc|desc|case|when|then|else|end|exists|distinct|default|begin|start|transaction|commit|rollback|on|conflict|do|nothing)$/i;

interface Token {
  readonly text: string;
  /** Whether it starts a clause of the statement itself, and so a line. */
  readonly startsClause: boolean;
  readonly isNested: boolean;
}

function tokenize(sql: string): Token[] {
  let depth = 0;
  return sql.split(/("[^"]*"|'[^']*'|\$\d+|\w+|[(),])/).map((text, index, all) => {
    if (text === '(') depth++;
    if (text === ')') depth--;
    const isOperator = /^distinct$/i.test(all[index - 2] ?? '');
    return { text, isNested: depth > 0, startsClause: depth === 0 && clause.test(text) && !isOperator };
  });
}

function highlight({ text, startsClause }: Token) {
  if (clause.test(text) || keyword.test(text))
    return <b class={startsClause ? 'clause' : undefined}>{text}</b>;
  return /^(['$\d]|true$|false$)/i.test(text) ? <i>{text}</i> : text;
}

function Entry({ sql, parameters }: Statement) {
  const tokens = tokenize(sql);
  // A long list of columns would bury the conditions, which are what the macros write.
  const from = /^select/i.test(sql) ? tokens.findIndex((token) => token.startsClause) : 0;
  const list = tokens.slice(2, Math.max(from, 0));
  const columns = list.filter(({ text, isNested }) => text === ',' && !isNested).length + 1;
  return (
    <li>
      {columns > 3 ? (
        <div>
          {tokens.slice(0, 2).map(highlight)}{' '}
          <details>
            <summary>{texts().columns(columns)}</summary>
            {list.map(highlight)}
          </details>
          {tokens.slice(from).map(highlight)}
        </div>
      ) : (
        <div>{tokens.map(highlight)}</div>
      )}
      {parameters.length > 0 && (
        <p class="parameters">
          {parameters.map((value, index) => (
            <span>
              <i>${index + 1}</i> = {value}{' '}
            </span>
          ))}
        </p>
      )}
    </li>
  );
}

function Group({ title, statements }: { title: string; statements: readonly Statement[] }) {
  if (statements.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ol>{statements.map(Entry)}</ol>
    </>
  );
}

/** The statements of this request, after those of the post that led to it. */
export function SqlPanel({ before }: { before: readonly Statement[] }) {
  const t = texts();
  const { orm, statements } = visit();
  return (
    <section class="panel" id="sql">
      <h2>
        {t.sqlFrom} <span>{Orm.label(orm)}</span>
      </h2>
      <Group title={t.yourChange} statements={before} />
      <Group title={t.thisPage} statements={statements} />
      {before.length + statements.length === 0 && <p>{t.noSql}</p>}
    </section>
  );
}
