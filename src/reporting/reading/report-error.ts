/** A file cannot be used. The message is one line, and starts with the file's name. */
export class ReportError extends Error {
  constructor(file: string, cause: string) {
    super(`${file}: ${cause}`);
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
};

/** Runs a file operation, and puts its failure in plain words. */
export function onFile<T>(file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new ReportError(file, CAUSES[code] ?? message) : error;
  }
}
