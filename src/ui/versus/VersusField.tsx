import { useId, type JSX } from 'react';
import { catalog, methodNames, uses } from '../../methods/catalog';
import { choiceOf } from '../../scene/keys';
import { methodTitle, ruleNames, ruleTitles } from '../../scene/methods';
import { isSameVariant } from '../../scene/pairing';
import { choose } from '../../store/editing';
import { useApp } from '../../store/state';
import './field.css';

/** Chooses the run that stands beside the scene's own. It differs in the rule or in the method, and follows in the other. */
export function VersusField(): JSX.Element {
  const id = useId();
  const { scene, versus, locked } = useApp((state) => state.reading);
  const own = {
    method: choiceOf(scene, 'method') ?? 'shooting',
    linearization: choiceOf(scene, 'linearization') ?? 'newton',
  };
  const chosen = [versus?.method, versus?.linearization].filter(Boolean).join(';');
  const rules = uses(own.method, 'linearization') ? ruleNames.filter((rule) => rule !== own.linearization) : [];
  const methods = methodNames.filter((method) => method !== own.method);
  const listed = ['', ...rules, ...methods].includes(chosen);
  const other = { ...own, ...versus };
  return (
    <div className="versus-field">
      <label htmlFor={id}>Side by side with</label>
      <select
        id={id}
        value={chosen}
        disabled={locked.includes('method')}
        onChange={({ target }) => choose({ versus: target.value || undefined })}
      >
        <option value="">Nothing</option>
        {!listed && <option value={chosen}>{isSameVariant(own, other) ? 'Itself' : methodTitle(other)}</option>}
        {rules.length > 0 && (
          <optgroup label="Another rule">
            {rules.map((rule) => (
              <option key={rule} value={rule}>
                {ruleTitles[rule]}
              </option>
            ))}
          </optgroup>
        )}
        <optgroup label="Another method">
          {methods.map((method) => (
            <option key={method} value={method}>
              {catalog[method].title}
            </option>
          ))}
        </optgroup>
      </select>
    </div>
  );
}
