import { join } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

// Each package is read alone, so a change in core shows in core's report and in no other.
function programOf(files) {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text }) => (text.startsWith('.') ? ts.resolveModuleName(text, file, options, host) : {}));
  return ts.createProgram(files, options, host);
}

/** The names that an entry exports, marked where they are types alone or are declared under another name. */
function exportsOf(checker, source) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (!target.declarations) return `${symbol.name} (re-exported)`;
    const name = target.name === symbol.name ? symbol.name : `${symbol.name} = ${target.name}`;
    return target.flags & ts.SymbolFlags.Value ? name : `${name} (type)`;
  });
}

const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.text ?? '';

/** A file's declarations, and its links to other packages. Links between chunks are the bundler's affair. */
function statementsOf(source) {
  return source.statements.flatMap((node) => {
    const isLink = ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
    if (isLink && (node.moduleSpecifier?.text ?? '.').startsWith('.')) return [];
    if (ts.isImportDeclaration(node) && !node.importClause) return [];
    const text = printer.printNode(ts.EmitHint.Unspecified, node, source);
    return { key: isLink ? ` ${text}` : nameOf(node), text };
  });
}

/** A package's exports and all the declarations behind them, from its build, without comments. */
export function apiReport({ name, directory, entries, manifest }) {
  const files = entries.map(({ conditions }) => join(directory, conditions.import.types));
  const program = programOf(files);
  const lists = entries.map(({ specifier }, index) => {
    const names = exportsOf(program.getTypeChecker(), program.getSourceFile(files[index])).sort();
    return `## \`${specifier}\`\n\n${names.map((item) => `- ${item}`).join('\n')}`;
  });
  const statements = program
    .getSourceFiles()
    .flatMap(statementsOf)
    .sort((left, right) => (left.key > right.key) - (left.key < right.key));
  const peers = Object.entries(manifest.peerDependencies ?? {}).map(
    ([peer, range]) => `- ${peer} \`${range}\``,
  );
  return `${[
    `# ${name}`,
    'Written by `npm run update:api`. A declaration that no entry lists is reachable, but cannot be imported.',
    ...lists,
    ...(peers.length > 0 ? [`## Peers\n\n${peers.join('\n')}`] : []),
    `## Declarations\n\n\`\`\`ts\n${[...new Set(statements.map(({ text }) => text))].join('\n')}\n\`\`\``,
  ].join('\n\n')}\n`;
}
