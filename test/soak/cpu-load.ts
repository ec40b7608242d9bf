import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';

// Each spinner ends when this process does, since its standard input closes then.
const SPIN = `process.stdin.resume().on('end', process.exit); (function spin() { for (let i = 0; i < 1e7; i++); setImmediate(spin) })()`;

/** Keeps every core busy. Answers with a function that stops it. */
export function loadEveryCore() {
  const spinners = Array.from({ length: availableParallelism() }, () => spawn(process.execPath, ['-e', SPIN]));
  return () => spinners.forEach((spinner) => spinner.kill());
}
