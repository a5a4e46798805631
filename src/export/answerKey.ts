import type { KeyEntry, KeyQuestion } from '../analysis/answerKey';
import type { SystemKeyQuestion } from '../analysis/general/answerKey';
import { uniformMesh } from '../numerics/mesh';
import type { Student } from '../scene/classList';
import { countOf, isConstant, slotAt, systemAskedIn, xOf, type SystemAsked } from '../scene/general/question';
import type { Job } from '../scene/job';
import { labelOf, written } from '../scene/keys';
import { placesOf } from '../scene/question';
import { randomOnes } from '../scene/parameters';
import type { Reading } from '../scene/read';
import { lastGiven } from '../scene/withheld';

export interface Variant extends Student {
  link: string;
  reading: Reading;
  /** Missing if the variant was refused. */
  entry?: KeyEntry;
}

/** A closed form is shown by this many values. */
const SAMPLES = 5;
const DIGITS = 7;

/** What a variant asks. One that asks nothing gets its limit. */
export function keyQuestion(reading: Reading, job: Job): KeyQuestion {
  const { ask = 'limit', at } = reading;
  const sampled = at.length > 0 ? at : Array.from(uniformMesh(job.problem.a, job.problem.b, SAMPLES).x);
  const [places = ask === 'solution' ? sampled : []] = placesOf(ask, job, at);
  return { ask, k: lastGiven(reading, job.settings), places };
}

export const systemKeyAsked = (reading: Reading): SystemAsked | undefined =>
  systemAskedIn(reading.ask ?? 'limit', reading);

export const systemKeyQuestion = ({ ask, k, lists }: SystemAsked): SystemKeyQuestion => ({ ask, k, ...lists[0] });

/** What the lecturer should know before handing this variant out. Empty if there is nothing. */
export function warningOf({ reading, entry, repeated }: Variant): string {
  const warnings = [
    ...[...reading.messages].map(([key, { text }]) => `refused (${labelOf(key)}: ${text})`),
    entry?.failure && `fails to converge (${entry.failure.replace('-', ' ')})`,
    entry && !entry.values && 'has no answer',
    (entry?.solutions ?? 0) > 1 && 'has several solutions, of which this is one',
    repeated && 'same name and variant as an earlier line',
  ];
  return warnings.filter(Boolean).join('; ');
}

/** What a spreadsheet would take for a formula, a number, a date or a truth value. */
const NOT_PLAIN = /^(\P{L}|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d+$)/iu;

/** An apostrophe in front keeps a cell text. So does one after a semicolon, where some locales split the line. */
const text = (cell: string): string =>
  `"${(NOT_PLAIN.test(cell) ? `'${cell}` : cell).replace(/;(?=\s*[=+\-@])/g, ";'").replaceAll('"', '""')}"`;

const number = (value: number | undefined): string => (Number.isFinite(value) ? written(value as number, DIGITS) : '');

function systemTitles({ ask, k, equations, job: { system }, lists: [wanted] }: SystemAsked): string[] {
  return Array.from({ length: countOf(wanted) }, (_, i) => {
    const { entry, place } = slotAt(wanted, i);
    const { name } = equations.entries[entry];
    if (ask === 'slope') return `${name} at the start of iterate ${k + 1}`;
    if (isConstant(system, entry)) return name;
    const x = xOf(wanted, system, place);
    return x === undefined ? `${name} at ${written(100 * place, 12)}% of the interval` : `${name}(${written(x, 12)})`;
  });
}

function answerTitles({ reading }: Variant): string[] {
  const asked = systemKeyAsked(reading);
  if (asked) return systemTitles(asked);
  if (!reading.job) return [];
  const { ask, k, places } = keyQuestion(reading, reading.job);
  return ask === 'slope' ? [`start of iterate ${k + 1}`] : places.map((x) => `${reading.names.u}(${written(x, 12)})`);
}

/** A row for each student. The mark in front tells a spreadsheet that it is UTF-8. */
export function answerKeyCsv(variants: Variant[]): string {
  const parameters = randomOnes(variants[0].reading.parameters).map(({ name }) => name);
  const titles = variants.map(answerTitles).filter((list) => list.length > 0);
  const count = Math.max(0, ...titles.map(({ length }) => length));
  // Where the interval varies, so do the places.
  const alike = titles.every((list) => list.join() === titles[0].join());
  const answers = Array.from({ length: count }, (_, i) => (alike ? titles[0][i] : `answer ${i + 1}`));
  const rows = variants.map((variant) => [
    text(variant.name),
    ...parameters.map((name) => number(variant.reading.values.get(name))),
    ...answers.map((_, i) => number(variant.entry?.values?.[i])),
    text(warningOf(variant) || 'ok'),
    text(variant.link),
  ]);
  const head = ['student', ...parameters, ...answers, 'status', 'link'].map(text);
  return `\uFEFF${[head, ...rows].map((row) => `${row.join(',')}\r\n`).join('')}`;
}
