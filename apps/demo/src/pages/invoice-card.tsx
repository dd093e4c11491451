import { humanize, translateLabel } from '@x/core';
import { texts } from '../i18n.js';
import { Invoice, invoiceEvents } from '../macros.js';
import type { InvoiceEntry, InvoiceEvent, Project } from '../store.js';
import { visit } from '../visit.js';
import { action } from './link.js';
import { MachinePicture } from './machine-picture.js';
import { shortTime } from './time.js';

const events = Object.keys(invoiceEvents) as InvoiceEvent[];

// `project.events` has the labels of the permitted events alone.
function labelOf(event: InvoiceEvent): string {
  const { label }: { to: string; label?: string } = invoiceEvents[event];
  return translateLabel(event, { attribute: 'events' }) ?? label ?? humanize(event);
}

function History({ entries }: { entries: InvoiceEntry[] }) {
  if (entries.length === 0) return <p class="note">{texts().noHistory}</p>;
  return (
    <ol class="timeline history">
      {entries.map(({ from, to, actorId, at, note }) => (
        <li class="on">
          <b>{`${Invoice.label(from)} → ${Invoice.label(to)}`}</b>{' '}
          <span>{visit().users.find(({ id }) => id === actorId)?.name ?? texts().nobody}</span>{' '}
          <time datetime={at.toISOString()}>{shortTime(at)}</time>
          {note && <q>{note}</q>}
        </li>
      ))}
    </ol>
  );
}

export function InvoiceCard({
  project,
  history,
  note,
}: {
  project: Project;
  history: InvoiceEntry[];
  note: string;
}) {
  const t = texts();
  const blocked = events
    .map((event) => [event, project.whyNot(event)] as const)
    .filter(([, issues]) => issues[0]);
  return (
    <div class="halves">
      <section class="card padded invoice">
        <h2>{`${t.invoice}: ${project.invoiceLabel}`}</h2>
        <MachinePicture project={project} />
        {project.events[0] && (
          <form class="fire" method="post" action={action(`/projects/${project.id}/invoice`)}>
            {/* Enter in the note would otherwise press the first event. */}
            <button type="submit" disabled hidden />
            <div class="field">
              <label for="note">{t.note}</label>
              <input id="note" name="note" value={note} />
            </div>
            <div class="actions">
              {project.events.map(({ event, label }) => (
                <button type="submit" class="button" name="event" value={event}>
                  {label}
                </button>
              ))}
            </div>
          </form>
        )}
        <ul class="tail note reasons" aria-label={t.notNow}>
          {blocked.map(([event, issues]) => (
            <li>
              <b>{labelOf(event)}</b> {issues.map(({ message }) => message).join('; ')}
            </li>
          ))}
        </ul>
      </section>

      <section class="card padded">
        <h2>{t.invoiceHistory}</h2>
        <History entries={history} />
      </section>
    </div>
  );
}
