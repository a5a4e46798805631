import { useLayoutEffect, useRef, type JSX, type MouseEvent } from 'react';
import { HEADING_PREFIX, pages, type Place } from './pages';

interface Props {
  place: Place;
  onGo: (place: Place) => void;
  /** Called as a link to a scene is followed. */
  onScene: () => void;
}

export function Article({ place, onGo, onScene }: Props): JSX.Element {
  const box = useRef<HTMLElement>(null);
  const { title, body } = pages.find(({ name }) => name === place.page) ?? pages[0];

  useLayoutEffect(() => {
    const article = box.current as HTMLElement;
    article.replaceChildren(...body.cloneNode(true).childNodes);
    const heading = place.heading ? document.getElementById(HEADING_PREFIX + place.heading) : null;
    article.scrollTop = heading ? heading.offsetTop - 12 : 0;
    // A link that was followed is gone with its page, so the focus goes to where it led.
    if (place.heading === undefined) return;
    if (heading) heading.tabIndex = -1;
    (heading ?? article).focus({ preventScroll: true });
  }, [body, place]);

  function onClick(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    const { page, heading, scene } = link?.dataset ?? {};
    if (link && scene !== undefined && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      location.hash = link.hash;
      onScene();
    }
    if (page === undefined) return;
    event.preventDefault();
    onGo({ page, heading });
  }

  return <article ref={box} className="manual-page scroll" aria-label={title} tabIndex={0} onClick={onClick} />;
}
