import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The programs of these names on PATH. */
export const onPath = (...names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .filter(existsSync);
