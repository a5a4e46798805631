import type { JSX } from 'react';
import type { Repair } from '../../expression/inputError';
import { textOf, valueKey } from '../../scene/keys';
import { choose } from '../../store/editing';
import { useApp } from '../../store/state';

const CONTEXT = 24;

function repair(key: string, { text, declare, others }: Repair): void {
  choose({
    ...others,
    ...(text === undefined ? {} : { [key]: text }),
    ...(declare ? { [valueKey(declare)]: '1' } : {}),
  });
}

/** Why a key's text was refused, where in the text, and what would mend it. */
export function Refusal({ name, prefix }: { name: string; prefix?: string }): JSX.Element | null {
  const message = useApp((state) => state.reading.messages.get(name));
  const typed = useApp((state) => textOf(state.reading.scene, name));
  if (!message) return null;
  const { text, span, repairs } = message;
  return (
    <div className="refusal">
      <div role="alert" id={`refusal-${name}`}>
        {prefix && <b>{prefix}: </b>}
        {text}
      </div>
      {span && span.to > span.from && span.to - span.from < typed.trim().length && (
        <code aria-hidden="true">
          {span.from > CONTEXT && '…'}
          {typed.slice(Math.max(0, span.from - CONTEXT), span.from)}
          <mark>{typed.slice(span.from, Math.min(span.to, span.from + 2 * CONTEXT))}</mark>
          {typed.slice(span.to, span.to + CONTEXT)}
          {span.to + CONTEXT < typed.length && '…'}
        </code>
      )}
      {repairs.length > 0 && (
        <div className="actions">
          {repairs.map((option, i) => (
            <button key={i} onClick={() => repair(name, option)}>
              {option.label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
