import { texts } from '../i18n.js';
import { Invoice, invoiceEvents } from '../macros.js';
import type { Project } from '../store.js';

const [width, height, columnGap, rowGap] = [104, 32, 164, 96];

/** Two states to a row, each at the centre that this gives. */
function centreOf(state: string): [x: number, y: number] {
  const place = (Invoice.keys as readonly string[]).indexOf(state);
  const column = place === 1 || place === 2 ? 1 : 0;
  return [width / 2 + 2 + column * columnGap, height / 2 + 2 + Math.floor(place / 2) * rowGap];
}

const arrows = Object.entries(invoiceEvents).flatMap(([event, { from, to }]) =>
  [from].flat().map((state) => ({ event, from: state, to })),
);

/** A line from the edge of one state to the edge of another, beside any that leads back. */
function lineOf(from: string, to: string) {
  const [[x1, y1], [x2, y2]] = [centreOf(from), centreOf(to)];
  const [dx, dy] = [x2 - x1, y2 - y1];
  const cut = Math.min((width / 2 + 4) / Math.abs(dx), (height / 2 + 4) / Math.abs(dy));
  const shift = arrows.some((each) => each.from === to && each.to === from) ? Math.sign(dy) * 10 : 0;
  return { x1: x1 + dx * cut + shift, y1: y1 + dy * cut, x2: x2 - dx * cut + shift, y2: y2 - dy * cut };
}

/** The invoice's machine, with the present state and the events that may fire marked. */
export function MachinePicture({ project }: { project: Project }) {
  const state = project.invoice;
  const permitted: string[] = project.events.map(({ event }) => event);
  return (
    <svg
      class="machine"
      viewBox={`0 0 ${width + columnGap + 4} ${height + rowGap + 4}`}
      role="img"
      aria-label={texts().machineAt(project.invoiceLabel)}
    >
      <marker id="tip" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="5" markerHeight="5" orient="auto">
        <path d="M0 0 8 4 0 8z" fill="context-stroke" />
      </marker>
      {arrows.map(({ event, from, to }) => (
        <line
          {...lineOf(from, to)}
          class={from === state && permitted.includes(event) ? 'on' : undefined}
          marker-end="url(#tip)"
        />
      ))}
      {[...Invoice].map(({ key, label }) => {
        const [x, y] = centreOf(key);
        return (
          <g class={key === state ? 'on' : undefined}>
            <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={height / 2} />
            <text x={x} y={y}>
              {label}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
