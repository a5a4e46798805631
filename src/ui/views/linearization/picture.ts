import type { LineName, Ruled } from '../../../analysis/ruleLines';
import type { Tone } from '../../common/theme';
import { dots, line, type Dash, type Picture } from '../../plot/marks';
import type { Scale } from '../../plot/scale';
import { placeLabels, tagOf, type Tag } from '../../plot/placeLabels';

export const looks: Record<LineName, { title: string; tone: Tone; dash: Dash }> = {
  newton: { title: 'Newton', tone: 'newton', dash: 'longdash' },
  picard: { title: 'Picard', tone: 'picard', dash: 'dash' },
  'constant-slope': { title: 'Constant slope', tone: 'constant-slope', dash: 'dashdot' },
  estimate: { title: 'Estimate', tone: 'secant', dash: 'dot' },
};

/** The part inside the frame of the line through a point. */
function through(at: number, value: number, slope: number, { frame }: Scale): [number[], number[]] {
  const [left, right] = frame.x.range;
  const exits = slope === 0 ? [left, right] : frame.y.range.map((edge) => at + (edge - value) / slope);
  const ends = [Math.max(left, Math.min(...exits)), Math.min(right, Math.max(...exits))];
  return ends[0] < ends[1] ? [ends, ends.map((end) => value + slope * (end - at))] : [[], []];
}

/** `f` is the letter for the right-hand side. */
export function pictureOf(found: Ruled, k: number, f: string, scale: Scale): Picture {
  const { graph, at, lines, own, first, next } = found;
  const tone = own ? looks[own].tone : 'ink';
  const curve = line(graph.at, graph.values, { name: f, tone: 'ink', width: 2 });
  // The strong line lies lowest, so that a line which coincides with it still shows.
  const strongFirst = lines.toSorted((one, other) => Number(other.name === own) - Number(one.name === own));
  const ruled = strongFirst.map(({ name, slope }) => {
    const { title, tone, dash } = looks[name];
    return line(...through(at, found.f, slope, scale), { name: title, tone, dash, width: name === own ? 4 : 1.75 });
  });

  const faint = { width: 1.25, opacity: 0.45 };
  const tangent =
    first &&
    line(...through(first.at, first.f, first.slope, scale), {
      ...faint,
      name: 'first tangent',
      tone: 'constant-slope',
    });
  const earlier =
    first?.graph && line(first.graph.at, first.graph.values, { ...faint, name: `${f} at iterate 0`, tone: 'muted' });
  const behind = [earlier, tangent].filter((mark) => mark !== undefined);

  const isApart = (other: number): boolean => Math.abs(scale.x.toPixel(other) - scale.x.toPixel(at)) > 12 * scale.zoom;
  const isMoved =
    first &&
    Math.abs(scale.y.toPixel(first.f + first.slope * (at - first.at)) - scale.y.toPixel(found.f)) > 5 * scale.zoom;
  const numbered = (j: number, x: number, y: number): Tag[] =>
    isApart(x) ? [{ x: [x], y: [y], text: `${j}`, tone: 'muted' }] : [];
  const tags: Tag[] = [
    { x: [at], y: [found.f], text: `${k}`, tone, bold: true },
    ...(next ? numbered(k + 1, next.at, next.f) : []),
    ...(first ? numbered(0, first.at, first.f) : []),
    tagOf(curve, { bold: true }),
    ...ruled.map((mark, j) => tagOf(mark, { bold: j === 0 && own !== undefined })),
    // A tangent that has hardly been moved needs no name of its own.
    ...behind.toReversed().map((mark) => tagOf(mark, { optional: mark !== tangent || !isMoved })),
  ];

  const landing = next
    ? [
        line([next.at, next.at], [next.line, next.f], { name: `from the line to ${f}`, tone: 'miss', width: 2 }),
        dots([next.at], [next.line], { name: `the line at iterate ${k + 1}`, tone, size: 7, hollow: true }),
        dots([next.at], [next.f], { name: `${f} at iterate ${k + 1}`, tone: 'muted', size: 8 }),
      ]
    : [];
  return {
    still: [
      ...behind,
      ...ruled.slice(0, 1),
      curve,
      ...ruled.slice(1),
      ...(first ? [dots([first.at], [first.f], { name: 'iterate 0', tone: 'muted', size: 8 })] : []),
      ...landing,
      dots([at], [found.f], { name: `iterate ${k}`, tone, size: 12 }),
      ...placeLabels(
        tags.filter(({ x }) => x.length > 0),
        [],
        scale,
      ),
    ],
  };
}
