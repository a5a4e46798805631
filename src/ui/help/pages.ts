/** Every page of docs/ but those for developers, as HTML (see build/manual.ts). */
const sources = import.meta.glob<string>(['/docs/*.md', '!**/{architecture,benchmarks}.md'], {
  query: '?manual',
  import: 'default',
  eager: true,
});

/** A page that is not named here comes last. */
const ORDER = [
  'start',
  'typing',
  'figure',
  'systems',
  'infinite',
  'eigenvalues',
  'views',
  'comparing',
  'glossary',
  'methods',
  'cures',
  'reference',
  'lecturers',
  'link',
  'library',
  'hosting',
];

export interface Page {
  name: string;
  title: string;
  body: HTMLElement;
}

/** A page, or a heading on it. */
export interface Place {
  page: string;
  heading?: string;
}

export const HEADING_PREFIX = 'manual-';

const nameOf = (path: string): string => path.slice('/docs/'.length, -'.md'.length);
const rankOf = (name: string): number => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);
const names = Object.keys(sources).map(nameOf);

function pageOf([path, html]: [string, string]): Page {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const link of body.querySelectorAll<HTMLElement>('[data-page]'))
    if (!names.includes(link.dataset.page ?? '')) link.replaceWith(...link.childNodes);
  const name = nameOf(path);
  return { name, title: body.querySelector('h3')?.textContent ?? name, body };
}

export const pages = Object.entries(sources)
  .map(pageOf)
  .sort((one, other) => rankOf(one.name) - rankOf(other.name));
