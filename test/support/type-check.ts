import { join, relative } from 'node:path';
import ts from 'typescript';
import { folderWith, ROOT } from './processes.js';

/** Compiles files against the built package as a user's strict project would, and answers with the errors. */
export function typeErrorsIn(files) {
  using folder = folderWith(files, join(ROOT, '.scratch'));
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    moduleDetection: 'force',
    target: 'esnext',
    lib: ['esnext'],
    jsx: 'react-jsx',
    types: ['node', 'mocha'],
  };
  const program = ts.createProgram(
    Object.keys(files).map(folder.file),
    ts.convertCompilerOptionsFromJson(options, ROOT).options,
  );
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const place = file
      ? `${relative(folder.path, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      : '';
    return `${place} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}
