import type { Branches, Spot } from '../../../analysis/branches';
import { valueAtShare, type Range } from '../../../numerics/range';
import { held } from '../../common/format';
import { label, type Label } from '../../plot/marks';
import type { Scale } from '../../plot/scale';

/** In pixels. */
const LETTER_WIDTH = 8;
const LINE_HEIGHT = 18;
const ASIDE = 9;

/** Each junction's value beside it, folds first, leaving out one that would overprint. The sentence has them all. */
export function junctionLabels({ junctions }: Branches<Spot, Spot>, range: Range, scale: Scale): Label[] {
  const pixelOf = ({ t }: Spot): number => scale.x.toPixel(valueAtShare(range, t));
  // A label that reaches over another dot would seem to be that one's.
  const taken = junctions.map((dot) => ({ from: pixelOf(dot), to: pixelOf(dot), y: scale.y.toPixel(dot.s) }));
  const ranked = junctions.toSorted(
    (one, other) => Number(other.kind === 'fold') - Number(one.kind === 'fold') || other.t - one.t,
  );
  return ranked.flatMap((junction) => {
    const { s, kind, at } = junction;
    const text = `${kind === 'fold' ? 'fold ' : ''}${held(at)}`;
    const width = LETTER_WIDTH * text.length * scale.zoom;
    const dot = pixelOf(junction);
    const aside = ASIDE * scale.zoom;
    const from = dot + aside + width < scale.margin.l + scale.inner ? dot + aside : dot - aside - width;
    const y = scale.y.toPixel(s) - (kind === 'fold' ? 0 : 12 * scale.zoom);
    const overprints = taken.some(
      (other) => from < other.to && other.from < from + width && Math.abs(y - other.y) < LINE_HEIGHT * scale.zoom,
    );
    if (overprints || !scale.y.holds(s)) return [];
    taken.push({ from, to: from + width, y });
    return label(scale.x.fromPixel(from), scale.y.fromPixel(y), { text, tone: 'miss', anchor: 'start' });
  });
}
