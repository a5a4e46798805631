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
import { NoFile } from '../download/solved';
import { meshValues, report, script, table } from '../download/texts';
import { viewSheet } from '../download/view';
import type { Format } from './formats';

const files: Record<Format, [name: string, make: () => BlobPart | Promise<BlobPart>]> = {
  'Results (JSON)': ['results.json', () => report().then(resultsFile)],
  'Table (CSV)': ['iterations.csv', () => table(tableCsv)],
  'Table (LaTeX)': ['iterations.tex', () => table(tableLatex)],
  'Mesh values (CSV)': ['mesh-values.csv', () => meshValues(tableCsv)],
  'Mesh values (LaTeX)': ['mesh-values.tex', () => meshValues(tableLatex)],
  'Figure (SVG)': ['figure.svg', () => figureSheet().then(svgOf)],
  'Figure (PNG)': ['figure.png', () => figureSheet().then(pngOf)],
  'View (SVG)': ['view.svg', () => viewSheet().then(svgOf)],
  'View (PNG)': ['view.png', () => viewSheet().then(pngOf)],
  Animation: ['animation.gif', () => import('../download/animation').then(({ animation }) => animation())],
  'MATLAB script': ['shoot_and_relax.m', () => script('matlab')],
  'Python script': ['shoot_and_relax.py', () => script('python')],
  'Scene file': ['scene.json', () => fileOf(without(pictureOf(getState()), ['lecture', 'lesson', 'page', 'edit']))],
  'Lecture file': ['lecture.json', () => `${lectureText(lectureOnShow(getState()), 2)}\n`],
  'Answer key (CSV)': ['answer-key.csv', answerKey],
};

export async function download(format: Format): Promise<void> {
  const [name, make] = files[format];
  try {
    const href = URL.createObjectURL(new Blob([await make()], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    const cancelled = error instanceof DOMException && error.name === 'AbortError';
    if (cancelled) return;
    if (!(error instanceof NoFile || error instanceof InputError)) throw error;
    notify(error.message, true);
  }
}
