import { useState, type JSX } from 'react';
import { setFold } from '../../store/layout';
import { addPage, isChanged, savePage, stopEditing } from '../../store/lecturing';
import { lectureOf } from '../../store/opening';
import { useApp } from '../../store/state';
import { WORDS_FOLD } from './PageFields';
import { PagesDialog } from './PagesDialog';
import { PageTurner } from './PageTurner';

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
  return (
    <section className="editor-bar" aria-label="Lecture editor">
      <div>
        <PageTurner />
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
