import type { JSX } from 'react';
import { examples } from '../../examples/examples';
import { load } from '../../store/editing';
import { Dialog } from '../common/Dialog';

export default function Gallery({ onClose }: { onClose: () => void }): JSX.Element {
  return (
    <Dialog title="Examples" onClose={onClose} className="wide">
      <ul className="cards">
        {examples.map(({ title, watch, scene }) => (
          <li key={title}>
            <button
              onClick={() => {
                load(scene);
                onClose();
              }}
            >
              <b>{title}</b>
              <span>{watch}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
