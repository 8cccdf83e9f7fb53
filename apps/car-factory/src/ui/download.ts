import type { LayoutNode } from '../layout/layout.ts';
import { writeLayout } from '../layout/layoutFile.ts';

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const exportLayout = (company: LayoutNode): void =>
  download('car-factory.json', `${writeLayout(company, 2)}\n`);
