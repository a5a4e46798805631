import { resultsJson } from '../../export/results';
import { settled, type Settled } from '../../store/settled';
import { notify } from '../../store/state';
import type { Format } from './ExportMenu';

const files: Record<Format, { name: string; make: (work: Settled) => Promise<BlobPart> | BlobPart }> = {
  'Results (JSON)': { name: 'results.json', make: ({ result, search }) => resultsJson(result, search) },
};

function save(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function download(format: Format): Promise<void> {
  const work = await settled();
  if (!work) return notify('There is nothing to export, because this scene has not been solved.', true);
  save(files[format].name, await files[format].make(work));
}
