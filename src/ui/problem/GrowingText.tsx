import { useLayoutEffect, useRef, useState, type JSX, type TextareaHTMLAttributes } from 'react';
import { labelOf, type Scene } from '../../scene/keys';
import { getState, useApp } from '../../store/state';
import { PLAIN_TEXT } from './Field';

/**
 * Parts of a text may move to other keys as it is read. What is being typed stays in sight all the same, until it is
 * dropped or the scene is changed from elsewhere. Keep a text after the edit that it makes.
 */
export function useDraft(stored: string): [text: string, keep: (text?: string) => void] {
  const scene = useApp((state) => state.reading.scene);
  const [draft, setDraft] = useState<{ text: string; scene: Scene }>();
  const keep = (text?: string): void =>
    setDraft(text === undefined ? undefined : { text, scene: getState().reading.scene });
  return [draft?.scene === scene ? draft.text : stored, keep];
}

/** The field of a key, with as many lines as its text needs. */
export function GrowingText({
  name,
  ...props
}: TextareaHTMLAttributes<HTMLTextAreaElement> & { name: string }): JSX.Element {
  const refused = useApp((state) => state.reading.messages.has(name));
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const { current } = field;
    if (!current) return;
    current.style.height = '';
    if (current.scrollHeight > current.clientHeight) current.style.height = `${current.scrollHeight + 2}px`;
  }, [props.value, props.placeholder]);
  return (
    <textarea
      {...PLAIN_TEXT}
      ref={field}
      rows={1}
      aria-label={labelOf(name)}
      aria-invalid={refused}
      aria-describedby={refused ? `refusal-${name}` : undefined}
      {...props}
    />
  );
}
