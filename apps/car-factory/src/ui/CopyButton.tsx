import { type ReactElement, useState } from 'react';

export function CopyButton({ label, text }: { label: string; text: string }): ReactElement {
  const [result, setResult] = useState<{ text: string; message: string }>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setResult({ text, message: 'Copied.' });
    } catch {
      setResult({ text, message: 'The browser refused. Select the text and copy it yourself.' });
    }
  }
  return (
    <span className="row">
      <button type="button" onClick={copy}>
        {label}
      </button>
      <span role="status" className="muted">
        {result?.text === text && result.message}
      </span>
    </span>
  );
}
