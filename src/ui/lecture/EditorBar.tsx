import { useState, type JSX } from 'react';
import { setFold } from '../../store/layout';
import { addPage, isChanged, savePage, stopEditing, turnTo } from '../../store/lecturing';
import { lectureOf } from '../../store/opening';
import { useApp } from '../../store/state';
import { IconButton } from '../common/Icon';
import { WORDS_FOLD } from './PageFields';
import { PagesDialog } from './PagesDialog';

function add(): void {
  addPage();
  setFold(WORDS_FOLD, true);
  setTimeout(() => document.querySelector<HTMLElement>('.page-fields input')?.focus());
}

/** What is on hand while a lecture is being built. */
export default function EditorBar(): JSX.Element {
  const page = useApp(({ reading }) => reading.place?.page ?? 1);
  const lecture = useApp(lectureOf);
  const changed = useApp(isChanged);
  const { k = '0', phase = '0' } = lecture?.pages[page - 1] ?? {};
  const moved = useApp(
    ({ player, reading }) =>
      !reading.withheld && !reading.guide.prediction && (player.k !== Number(k) || player.phase !== Number(phase)),
  );
  const [listing, setListing] = useState(false);
  const count = lecture?.pages.length ?? 1;
  return (
    <section className="editor-bar" aria-label="Lecture editor">
      <div>
        <IconButton
          icon="previous"
          label="Previous page"
          idle={page === 1}
          onClick={() => page > 1 && turnTo(page - 1)}
        />
        Page {page} of {count}
        <IconButton
          icon="next"
          label="Next page"
          idle={page === count}
          onClick={() => page < count && turnTo(page + 1)}
        />
        <button aria-haspopup="dialog" onClick={() => setListing(true)}>
          All pages…
        </button>
      </div>
      <p className="note">
        {changed ? 'The scene has changed since this page was saved.' : `This page opens at iteration ${k}.`}
      </p>
      <div>
        <button disabled={!changed && !moved} onClick={savePage}>
          Save to this page
        </button>
        <button className="primary" onClick={add}>
          Add as a new page
        </button>
        <button className="quiet" onClick={stopEditing}>
          Done
        </button>
      </div>
      {listing && lecture && <PagesDialog lecture={lecture} current={page - 1} onClose={() => setListing(false)} />}
    </section>
  );
}
