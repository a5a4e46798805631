import { resultsFile } from '../../export/results';
import { tableCsv, tableLatex } from '../../export/table';
import { InputError } from '../../expression/inputError';
import { fileOf } from '../../scene/file';
import { lectureText, without } from '../../scene/lecture';
import { lectureOnShow } from '../../store/lecturing';
import { pictureOf } from '../../store/player';
import { getState, notify } from '../../store/state';
import { answerKey } from '../download/answerKey';
import { figureSheet } from '../download/figure';
import { pngOf, svgOf } from '../download/sheet';
import { NoFile, posesSystem } from '../download/solved';
import * as scalar from '../download/files';
import { viewSheet } from '../download/view';
import type { Format } from './formats';

/** What a scalar problem and a general one each make in their own way. */
type Maker = typeof scalar | typeof import('../download/general/files');

const files: Record<Format, [name: string, make: (of: Maker) => BlobPart | Promise<BlobPart>]> = {
  'Results (JSON)': ['results.json', (of) => of.report().then(resultsFile)],
  'Table (CSV)': ['iterations.csv', (of) => of.table(tableCsv)],
  'Table (LaTeX)': ['iterations.tex', (of) => of.table(tableLatex)],
  'Mesh values (CSV)': ['mesh-values.csv', (of) => of.meshValues(tableCsv)],
  'Mesh values (LaTeX)': ['mesh-values.tex', (of) => of.meshValues(tableLatex)],
  'Figure (SVG)': ['figure.svg', (of) => figureSheet(of.figuresOf).then(svgOf)],
  'Figure (PNG)': ['figure.png', (of) => figureSheet(of.figuresOf).then(pngOf)],
  'View (SVG)': ['view.svg', () => viewSheet().then(svgOf)],
  'View (PNG)': ['view.png', () => viewSheet().then(pngOf)],
  Animation: [
    'animation.gif',
    (of) => import('../download/animation').then(({ animation }) => animation(of.figuresOf)),
  ],
  'MATLAB script': ['shoot_and_relax.m', (of) => of.script('matlab')],
  'Python script': ['shoot_and_relax.py', (of) => of.script('python')],
  'Scene file': ['scene.json', () => fileOf(without(pictureOf(getState()), ['lecture', 'lesson', 'page', 'edit']))],
  'Lecture file': ['lecture.json', () => `${lectureText(lectureOnShow(getState()), 2)}\n`],
  'Answer key (CSV)': ['answer-key.csv', answerKey],
};

export async function download(format: Format): Promise<void> {
  const [name, make] = files[format];
  try {
    const maker = posesSystem() ? await import('../download/general/files') : scalar;
    const href = URL.createObjectURL(new Blob([await make(maker)], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    const cancelled = error instanceof DOMException && error.name === 'AbortError';
    if (cancelled) return;
    if (!(error instanceof NoFile || error instanceof InputError)) throw error;
    notify(error.message, true);
  }
}
