/** A page's fenced code blocks, and its other lines. Line numbers start at 1. */
function split(text) {
  const blocks = [];
  const prose = [];
  let open;
  for (const [index, content] of text.split(/\r?\n/).entries()) {
    const [, fence, info] = /^\s*(`{3,}|~{3,})([^`]*)$/.exec(content) ?? [];
    if (open && fence?.startsWith(open.fence) && !info.trim()) open = undefined;
    else if (open) open.lines.push(content);
    else if (fence) {
      open = { fence, language: info.trim().split(/\s/)[0], line: index + 2, lines: [] };
      blocks.push(open);
    } else prose.push({ line: index + 1, content });
  }
  return { blocks, prose };
}

const linkForms = [
  /\]\(\s*<?([^\s)>]+)/g,
  /^ {0,3}\[[^\]^]+\]:\s*<?([^\s>]+)/g,
  /<(?:a|img)\s[^>]*\b(?:href|src)="([^"]+)"/g,
];

function linksOf({ line, content }) {
  const text = content.replace(/(`+).+?\1/g, '');
  return linkForms.flatMap((form) => [...text.matchAll(form)].map(([, target]) => ({ line, target })));
}

/** The anchors that GitHub gives the headings. */
function anchorsOf(prose) {
  const anchors = new Set();
  for (const { content } of prose) {
    const heading = /^#{1,6}\s+(.*?)\s*$/.exec(content)?.[1];
    if (heading === undefined) continue;
    const slug = heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${slug}-${count}`;
    anchors.add(anchor);
  }
  return anchors;
}

export function parseMarkdown(text) {
  const { blocks, prose } = split(text);
  return { blocks, links: prose.flatMap(linksOf), anchors: anchorsOf(prose) };
}
