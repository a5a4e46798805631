import Plotly from 'plotly.js/lib/core';
import { memo, useMemo, useState, type JSX } from 'react';
import createPlotlyComponent from 'react-plotly.js/factory';
import { palettes, useTheme } from '../common/theme';
import type { Mark } from './marks';
import type { Scale } from './scale';
import { layoutOf, tracesOf } from './traces';

const PlotlyPlot = createPlotlyComponent(Plotly);

const CONFIG = { staticPlot: true };
const FILL = { height: '100%' };

interface Props {
  marks: Mark[];
  scale: Scale;
  /** While set, it keeps what it has drawn. */
  paused: boolean;
  /** Called once these marks are in the document. */
  onDrawn: () => void;
}

function Drawn({ marks, scale, onDrawn }: Props): JSX.Element {
  const palette = palettes[useTheme()];
  const data = useMemo(() => tracesOf(marks, scale, palette), [marks, scale, palette]);
  const layout = useMemo(() => layoutOf(marks, scale, palette), [marks, scale, palette]);
  // plotly fails inside a promise, and an error boundary sees only what a render throws.
  const [error, setError] = useState<Error>();
  if (error) throw error;
  return (
    <PlotlyPlot
      data={data}
      layout={layout}
      config={CONFIG}
      style={FILL}
      onInitialized={onDrawn}
      onUpdate={onDrawn}
      onError={setError}
    />
  );
}

/** Axes and marks, drawn by plotly. It does no work while `marks` and `scale` stay the same objects. */
export const Canvas = memo(Drawn, (before, { paused, scale }) => paused && scale === before.scale);
