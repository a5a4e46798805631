import { spawnSync } from 'node:child_process';

const firstThatRuns = (commands, ...args) => commands.find((command) => spawnSync(command, args).status === 0);

/** The programs that tests run exported files with. */
export const tools = {
  octave: { debian: 'octave', find: () => firstThatRuns(['octave-cli', 'octave'], '--version') },
  python: {
    debian: 'python3-numpy',
    find: () => firstThatRuns(['python3', '/usr/bin/python3', 'python'], '-c', 'import numpy'),
  },
  latex: { debian: 'texlive-latex-base', find: () => firstThatRuns(['pdflatex'], '--version') },
};
