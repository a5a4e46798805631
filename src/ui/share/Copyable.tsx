import { useRef, useState, type JSX } from 'react';

/** The text must be selected: a page served without HTTPS has only the older command. */
async function copySelected(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return document.execCommand('copy');
  }
}

export function Copyable({ label, action, text }: { label: string; action: string; text: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [news, setNews] = useState({ text: '', words: '' });
  async function copy(): Promise<void> {
    input.current?.focus();
    input.current?.setSelectionRange(0, text.length);
    setNews({
      text,
      words: (await copySelected(text)) ? 'Copied.' : 'The browser would not copy it. It is selected for you to copy.',
    });
  }
  return (
    <div>
      <div className="inline-field">
        <input type="text" readOnly aria-label={label} value={text} ref={input} />
        <button className="primary" onClick={() => void copy()}>
          {action}
        </button>
      </div>
      <p className="note copied" aria-live="polite">
        {news.text === text && news.words}
      </p>
    </div>
  );
}
