import { HEADING_PREFIX, pages, type Page, type Place } from './pages';

export interface Section extends Place {
  title: string;
  text: string;
}

/** Characters on either side of a match. */
const CONTEXT = 70;

function sectionsOf({ name, title, body }: Page): Section[] {
  const sections: Section[] = [];
  for (const element of body.children) {
    const current = sections.at(-1);
    if (element.id || !current) {
      const own = element.textContent;
      const heading = element.id.slice(HEADING_PREFIX.length);
      sections.push({ page: name, heading, title: current ? `${title} › ${own}` : title, text: '' });
    } else {
      const parts = element.matches('table') ? [...element.querySelectorAll('tbody td')] : [element];
      current.text += `${parts.map((part) => part.textContent).join(' · ')} `.replace(/\s+/g, ' ');
    }
  }
  return sections;
}

const sections = pages.flatMap(sectionsOf);

const folded = (text: string): string => text.toLowerCase().replace(/[′’]/g, "'");

function excerpt(text: string, word: string): string {
  const at = Math.max(0, folded(text).indexOf(word));
  const from = at > CONTEXT ? text.lastIndexOf(' ', at - CONTEXT) + 1 : 0;
  const to = text.indexOf(' ', at + word.length + CONTEXT);
  return `${from > 0 ? '… ' : ''}${to < 0 ? text.slice(from) : `${text.slice(from, to)} …`}`;
}

/** The sections that hold every word, each cut down to the first. Those with it in their title lead. */
export function search(query: string): Section[] {
  const words = folded(query).trim().split(/\s+/);
  const inTitle = ({ title }: Section): number => Number(folded(title).includes(words[0]));
  return sections
    .filter(({ title, text }) => words.every((word) => folded(`${title} ${text}`).includes(word)))
    .sort((one, other) => inTitle(other) - inTitle(one))
    .map((section) => ({ ...section, text: excerpt(section.text, words[0]) }));
}
