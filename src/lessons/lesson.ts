import type { Lesson } from '../scene/place';

/** A lesson is a lecture whose words take the place of the fields, and explain their terms. */
export const lesson = ({ pages, ...rest }: Lesson): Lesson => ({
  ...rest,
  pages: pages.map((page) => ({ ...page, glossary: '1', hide: page.hide ? `fields;${page.hide}` : 'fields' })),
});
