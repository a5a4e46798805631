import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { onPath } from './onPath.js';

const firstThatRuns = (commands, ...args) => commands.find((command) => spawnSync(command, args).status === 0);

/** The programs that some tests need. Only CI installs them. */
export const tools = {
  octave: {
    name: 'Octave',
    tests: 'exported MATLAB scripts',
    debian: 'octave',
    find: () => firstThatRuns(['octave-cli', 'octave'], '--version'),
  },
  python: {
    name: 'Python with NumPy',
    tests: 'exported Python scripts',
    debian: 'python3-numpy',
    find: () => firstThatRuns(['python3', '/usr/bin/python3', 'python'], '-c', 'import numpy'),
  },
  latex: {
    name: 'pdfLaTeX',
    tests: 'exported LaTeX tables',
    debian: 'texlive-latex-base',
    find: () => firstThatRuns(['pdflatex'], '--version'),
  },
  git: {
    name: 'Git',
    tests: 'installing from a git URL',
    debian: 'git',
    find: () => firstThatRuns(['git'], '--version'),
  },
  firefox: {
    name: 'Firefox',
    tests: 'the tour in Firefox',
    debian: 'firefox-esr',
    find: () =>
      [...onPath('firefox-esr', 'firefox'), '/Applications/Firefox.app/Contents/MacOS/firefox'].find(existsSync),
  },
  webkit: {
    name: 'WebKitWebDriver with xvfb-run',
    tests: 'the tour in WebKit',
    debian: 'webkit2gtk-driver xvfb xauth',
    find: () => ['WebKitWebDriver', 'xvfb-run', 'xauth'].every((name) => onPath(name).length > 0),
  },
};
