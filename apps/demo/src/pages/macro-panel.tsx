import { readFileSync } from 'node:fs';
import { texts } from '../i18n.js';
import { inDemo } from '../in-demo.js';

// The panel quotes the source, so the two cannot differ.
const source = readFileSync(inDemo('src/macros.ts'), 'utf8');

function highlight(code: string) {
  return code.split(/('[^']*'|^\w+)/).map((part, index) => {
    if (index % 2 === 0) return part;
    return part.startsWith("'") ? <i>{part}</i> : <b>{part}</b>;
  });
}

/** The declarations behind the page's model. */
export function MacroPanel({ name }: { name: 'projectMacros' | 'userMacros' }) {
  const list = new RegExp(`const ${name} =.*?\\[(.*?)\\] as const`, 's').exec(source)?.[1] ?? '';
  return (
    <section class="panel">
      <h2>
        {texts().macrosIn} <span>macros.ts</span>
      </h2>
      <code>
        {list
          .trim()
          .split(/\r?\n/)
          .map((line) => (
            <span>{highlight(line.trim())}</span>
          ))}
      </code>
      <p>{texts().sameDatabase}</p>
    </section>
  );
}
