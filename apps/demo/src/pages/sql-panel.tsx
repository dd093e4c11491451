import { texts } from '../i18n.js';
import type { Statement } from '../sql-log.js';
import { Orm, visit } from '../visit.js';

const token = /("[^"]*"|'[^']*'|\$\d+|\w+)/;
const clause = /^(from|where|group|order|limit|set|values|returning)$/i;
const keyword =
  /^(select|insert|into|update|delete|by|offset|and|or|not|in|is|null|as|asc|desc|case|when|then|else|end|exists|distinct|default|begin|start|transaction|commit|rollback|on|conflict|do|nothing)$/i;

function highlight(sql: string) {
  return sql.split(token).map((part) => {
    if (clause.test(part)) return <b class="clause">{part}</b>;
    if (keyword.test(part)) return <b>{part}</b>;
    return /^(['$\d]|true$|false$)/i.test(part) ? <i>{part}</i> : part;
  });
}

function Entry({ sql, parameters }: Statement) {
  // A long list of columns would bury the conditions, which are what the macros write.
  const [, select = '', list = '', rest = ''] = /^(select) (.{100,}?)( from .*)$/is.exec(sql) ?? [];
  return (
    <li>
      <div class="statement">
        {highlight(select || sql)}{' '}
        {list && (
          <details>
            <summary>{texts().columns(list.split(',').length)}</summary>
            {list}
          </details>
        )}
        {highlight(rest)}
      </div>
      {parameters.length > 0 && (
        <p class="parameters">
          {parameters.map((value, index) => (
            <span>
              <i>${index + 1}</i> {value}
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
    <aside class="sql" aria-labelledby="sql">
      <h2 id="sql">
        {t.sqlFrom} <span>{Orm.label(orm)}</span>
      </h2>
      <Group title={t.yourChange} statements={before} />
      <Group title={t.thisPage} statements={statements} />
      {before.length + statements.length === 0 && <p>{t.noSql}</p>}
      <footer>{t.sameDatabase}</footer>
    </aside>
  );
}
