import { useEffect, type JSX } from 'react';
import { panelOf } from '../../scene/panels';
import { useLayout } from '../../store/layout';
import { useApp } from '../../store/state';
import { IconButton } from '../common/Icon';
import { isGuided } from '../guide/GuideIfAny';

/** Brings back the fields when one is refused, and an author's words when a scene has some. */
export function useLeftPanelWhenNeeded(): void {
  const refused = useApp(({ reading }) => [...reading.messages.keys()].filter(panelOf).join());
  const page = useApp(({ reading, visit }) => isGuided(reading) && visit);
  useEffect(() => {
    if (refused || page) useLayout.setState({ leftFolded: false, pane: 'problem' });
  }, [refused, page]);
}

export function PanelButtons({ right }: { right: boolean }): JSX.Element {
  const { leftFolded, rightFolded } = useLayout();
  return (
    <>
      <IconButton
        icon={leftFolded ? 'unfoldLeft' : 'foldLeft'}
        label={`${leftFolded ? 'Show' : 'Hide'} the left panel`}
        onClick={() => useLayout.setState({ leftFolded: !leftFolded })}
      />
      {right && (
        <IconButton
          icon={rightFolded ? 'unfoldRight' : 'foldRight'}
          label={`${rightFolded ? 'Show' : 'Hide'} the right panel`}
          onClick={() => useLayout.setState({ rightFolded: !rightFolded })}
        />
      )}
    </>
  );
}
