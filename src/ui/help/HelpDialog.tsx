import { useState, type JSX } from 'react';
import { Dialog } from '../common/Dialog';
import { counted } from '../common/format';
import { Article } from './Article';
import './help.css';
import { pages, type Place } from './pages';
import { search } from './search';

function Found({ query, onGo }: { query: string; onGo: (place: Place) => void }): JSX.Element {
  const found = search(query);
  return (
    <div className="manual-found scroll">
      <p className="note" role="status">
        {found.length > 0 ? `Found in ${counted(found.length, 'section')}.` : 'No section has all of these words.'}
      </p>
      {found.map(({ page, heading, title, text }) => (
        <button key={`${page} ${heading}`} className="quiet" onClick={() => onGo({ page, heading })}>
          <strong>{title}</strong> {text}
        </button>
      ))}
    </div>
  );
}

/** The manual: the pages of docs/ that are for users. */
export default function HelpDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [place, setPlace] = useState<Place>({ page: pages[0].name });
  const [query, setQuery] = useState('');
  function go(to: Place): void {
    setPlace(to);
    setQuery('');
  }
  return (
    <Dialog title="Help" className="manual" onClose={onClose}>
      <div className="manual-contents">
        <input
          type="search"
          aria-label="Search the manual"
          placeholder="Search"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <nav aria-label="Pages of the manual">
          {pages.map(({ name, title }) => (
            <button
              key={name}
              className="quiet"
              aria-current={name === place.page && !query ? 'page' : undefined}
              onClick={() => go({ page: name })}
            >
              {title}
            </button>
          ))}
        </nav>
        <select
          aria-label="Page of the manual"
          value={place.page}
          onChange={({ target }) => go({ page: target.value })}
        >
          {pages.map(({ name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </div>
      {query.trim() ? <Found query={query} onGo={go} /> : <Article place={place} onGo={go} onScene={onClose} />}
    </Dialog>
  );
}
