import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tools } from '../scripts/tools.js';

/** Each runs all the scripts in one process, every one with no variable left from the one before. */
export const languages = [
  {
    language: 'matlab',
    command: tools.octave.find(),
    args: ['--no-gui', '--quiet', '--no-init-file'],
    ending: 'm',
    batch: (count) =>
      Array.from(
        { length: count },
        (_, i) => `clear; try, script${i}; catch error, disp(error.message); end; disp('=====');`,
      ).join('\n'),
  },
  {
    language: 'python',
    command: tools.python.find(),
    args: [],
    ending: 'py',
    batch: (count) => `import runpy, sys
sys.modules["matplotlib"] = None
for i in range(${count}):
    try: runpy.run_path(f"script{i}.py")
    except SystemExit: pass
    except Exception as error: print(repr(error))
    print("=====")`,
  },
];

/** The lines that each script prints. */
export function outputsOf({ command, args, ending, batch }, scripts) {
  const folder = mkdtempSync(join(tmpdir(), 'scripts-'));
  try {
    scripts.forEach((script, i) => writeFileSync(join(folder, `script${i}.${ending}`), script));
    writeFileSync(join(folder, `batch.${ending}`), batch(scripts.length));
    const options = { cwd: folder, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, DISPLAY: '' } };
    const output = execFileSync(command, [...args, `batch.${ending}`], options);
    return output.split('=====').map((text) => text.trim().split('\n'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** All the numbers between a script's heading and its last line, in the form in which systems print them. */
export const numbersIn = (lines) =>
  lines.slice(1, -1).flatMap((line) =>
    line
      .replace(/^ +\w+/, '')
      .trim()
      .split(/\s+/)
      .map(Number),
  );

/** The share of the step from an iterate, which a script prints if it is not the whole. */
export const sharesOf = ({ damping }) => (damping?.share < 1 ? [damping.share] : []);

/** The largest gap or miss. */
export const distanceOf = ({ gaps, misses }) => Math.max(...[...gaps, ...misses].map(Math.abs), 0);
