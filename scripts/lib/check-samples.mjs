import { join } from 'node:path';
import ts from 'typescript';
import { foldersOf, root } from './workspace.mjs';

// Conformance comes first, so that samples and adapters see one copy of each ORM.
const homes = ['packages/conformance', ...foldersOf('packages'), ...foldersOf('apps')];

/** Gives each block a file name, and the named blocks above it that it may import. */
function samplesOf({ path, blocks }) {
  const named = new Map();
  return blocks
    .filter(({ language }) => language === 'ts' || language === 'typescript')
    .map(({ line, lines }) => {
      const sample = {
        file: `${path}.${line}.ts`,
        path,
        line,
        text: lines.join('\n'),
        above: new Map(named),
      };
      const name = /^\s*\/\/ ([\w.-]+)\.ts\s*$/.exec(lines[0] ?? '')?.[1];
      if (name) named.set(`./${name}.js`, sample.file).set(`./${name}`, sample.file);
      return sample;
    });
}

function programOf(samples) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root, {
    moduleDetection: ts.ModuleDetectionKind.Force,
    noUncheckedSideEffectImports: true,
    typeRoots: [join(root, 'node_modules/@types')],
  });
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(root, (name) => name, options);
  const from = (name, file) => ts.resolveModuleName(name, file, options, host, cache).resolvedModule;

  function resolve(name, file) {
    const isRelative = name.startsWith('.');
    if (isRelative && samples.has(file)) {
      const resolvedFileName = samples.get(file).above.get(name);
      return resolvedFileName && { resolvedFileName, extension: ts.Extension.Ts };
    }
    if (isRelative || file.includes('/node_modules/')) return from(name, file);
    return homes.reduce((found, home) => found ?? from(name, join(root, home, 'index.ts')), undefined);
  }

  host.readFile = (file) => samples.get(file)?.text ?? ts.sys.readFile(file);
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text }) => ({ resolvedModule: resolve(text, file) }));
  return ts.createProgram([...samples.keys()], options, host);
}

/** Type-checks the pages' TypeScript blocks against the packages' source. */
export function checkSamples(pages) {
  const samples = new Map(pages.flatMap(samplesOf).map((sample) => [sample.file, sample]));
  const program = programOf(samples);
  const faults = [...samples.values()].flatMap(({ file, path, line }) => {
    const source = program.getSourceFile(file);
    const diagnostics = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    return diagnostics.map(({ start, code, messageText }) => ({
      path,
      line: line + source.getLineAndCharacterOfPosition(start).line,
      message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    }));
  });
  return { count: samples.size, faults };
}
