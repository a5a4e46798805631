import type { JSX } from 'react';
import { patched } from '../../scene/keys';
import { linkOf } from '../../scene/link';
import { useApp } from '../../store/state';
import { Icon } from '../common/Icon';
import { Heading } from './Heading';
import { OpenScene } from './OpenScene';

export function EmbedHeader(): JSX.Element {
  const link = useApp((state) => linkOf(patched(state.reading.scene, { embed: undefined })));
  return (
    <header>
      <Heading />
      <OpenScene unseen />
      <a
        className="icon-button"
        href={link}
        target="_blank"
        rel="noreferrer"
        aria-label="Open in a new tab"
        title="Open in a new tab"
      >
        <Icon name="open" />
      </a>
    </header>
  );
}
