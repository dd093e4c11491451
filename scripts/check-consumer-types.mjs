// Type-checks a consumer's files with declaration emit. Arguments: the module resolution, then the files.
// The ORMs' own declarations need `skipLibCheck`, which would hide ours too, so this chooses what to report.
import ts from 'typescript';
import { scope } from './lib/workspace.mjs';

const [moduleResolution, ...files] = process.argv.slice(2);
const { options, errors } = ts.convertCompilerOptionsFromJson(
  {
    moduleResolution,
    module: moduleResolution === 'bundler' ? 'esnext' : moduleResolution,
    target: 'es2022',
    lib: ['es2022'],
    types: ['node'],
    strict: true,
    experimentalDecorators: true,
    declaration: true,
  },
  '.',
);
const program = ts.createProgram(files, options);
const ownerOf = ({ fileName }) => /.*node_modules\/([^/]+)/.exec(fileName)?.[1];
const faults = [
  ...errors,
  ...program.getOptionsDiagnostics(),
  ...program
    .getSourceFiles()
    .filter((source) => [undefined, scope].includes(ownerOf(source)))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
      ...program.getDeclarationDiagnostics(source),
    ]),
];

console.error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
if (faults.length > 0) process.exitCode = 1;
