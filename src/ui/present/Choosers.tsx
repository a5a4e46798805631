import type { JSX } from 'react';
import { uses } from '../../methods/catalog';
import { choiceOf } from '../../scene/keys';
import { methodTitle, ruleTitles, variants } from '../../scene/methods';
import { choose } from '../../store/editing';
import { isShown, useShown } from '../../store/panels';
import { useApp, type AppState } from '../../store/state';
import { viewNames, viewTitle } from '../views/ViewPanel';

/** The view beside the figure: the one that the scene names, or else “This step”, unless the link hides it. */
export const showsView = (state: AppState): boolean =>
  isShown(state, 'views') && (Boolean(state.reading.scene.view) || !isShown(state, 'step'));

interface Props {
  label: string;
  value: string;
  options: [value: string, title: string][];
  onChoose: (value: string) => void;
}

function Chooser({ label, value, options, onChoose }: Props): JSX.Element {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={({ target }) => {
        onChoose(target.value);
        // The arrow keys go back to the player.
        target.blur();
      }}
    >
      {options.map(([value, title]) => (
        <option key={value} value={value}>
          {title}
        </option>
      ))}
    </select>
  );
}

export function ViewChooser(): JSX.Element | null {
  const [step, views, tabs] = [useShown('step'), useShown('views'), useShown('tabs')];
  const value = useApp((state) => (showsView(state) ? state.reading.view : ''));
  if (!views || !tabs) return null;
  const options = viewNames.map((name): [string, string] => [name, viewTitle(name)]);
  return (
    <Chooser
      label="Beside the figure"
      value={value}
      options={step ? [['', 'This step'], ...options] : options}
      onChoose={(view) => choose({ view: view || undefined }, 'stay')}
    />
  );
}

const methodOptions = variants.map((variant): [string, string] => [
  `${variant.method} ${variant.linearization}`,
  methodTitle(variant),
]);

/** Another method starts paused, so that the clicker takes it from there. */
export function MethodChooser(): JSX.Element | null {
  const { scene, roots, locked } = useApp((state) => state.reading);
  const shown = useShown('method');
  const [method = 'shooting', rule = 'newton'] = [choiceOf(scene, 'method'), choiceOf(scene, 'linearization')];
  if (!shown) return null;
  if (locked.includes('method'))
    return <span>{roots ? ruleTitles[rule] : methodTitle({ method, linearization: rule })}</span>;
  if (roots)
    return (
      <Chooser
        label="Method"
        value={rule}
        options={Object.entries(ruleTitles)}
        onChoose={(linearization) => choose({ linearization, k: '0' })}
      />
    );
  function onChoose(value: string): void {
    const [method, linearization] = value.split(' ');
    choose({ method, linearization, k: '0' });
  }
  return (
    <Chooser
      label="Method"
      value={`${method} ${uses(method, 'linearization') ? rule : 'newton'}`}
      options={methodOptions}
      onChoose={onChoose}
    />
  );
}
