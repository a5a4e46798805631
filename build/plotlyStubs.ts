const NOOP = '() => {}';
const EMPTY = '{}';

/** plotly's registry skips whatever a component lacks, so `members` are only those that are called directly. */
const component = (name: string, members = ''): [string, string] => [
  `plotly.js/src/components/${name}/index.js`,
  `{ moduleType: 'component', name: '${name}', ${members} }`,
];

/** The modules that a static plot of lines, markers and annotations does without, and what each exports instead. */
export const PLOTLY_STUBS = new Map<string, string>([
  component('annotations3d'),
  component('colorbar'),
  component('colorscale'),
  component('errorbars'),
  component('fx'),
  component('grid'),
  component('images'),
  component('legend'),
  // Every drawing reads `layout.modebar.orientation`.
  component(
    'modebar',
    `manage: ${NOOP}, supplyLayoutDefaults: (_, layout) => { layout.modebar = { orientation: 'h' }; }`,
  ),
  component('rangeselector'),
  component('rangeslider'),
  component('selections', `clearOutline: ${NOOP}`),
  component('shapes'),
  component('sliders'),
  component('updatemenus'),

  // The pointer.
  ['plotly.js/src/components/dragelement/index.js', EMPTY],
  ['plotly.js/src/components/shapes/draw.js', EMPTY],
  ['plotly.js/src/components/shapes/handle_outline.js', `{ clearOutline: ${NOOP} }`],
  ['plotly.js/src/fonts/ploticon.js', EMPTY],
  ['plotly.js/src/plots/cartesian/graph_interact.js', `{ initInteractions: ${NOOP} }`],
  ['plotly.js/src/traces/scatter/hover.js', EMPTY],

  // Grouped traces, transitions, and the API beyond `react`, `purge` and `toImage`.
  ['plotly.js/src/traces/bar/cross_trace_calc.js', EMPTY],
  ['plotly.js/src/plots/cartesian/transition_axes.js', EMPTY],
  ['plotly.js/src/plots/command.js', EMPTY],
  ['plotly.js/src/plot_api/template_api.js', EMPTY],
  ['plotly.js/src/plot_api/validate.js', EMPTY],
  ['plotly.js/src/snapshot/index.js', EMPTY],

  // Markers other than circles, and dates.
  [
    'plotly.js/src/components/drawing/symbol_defs.js',
    '{ circle: { n: 0, f: (r) => `M${-r},0a${r},${r} 0 1,0 ${2 * r},0a${r},${r} 0 1,0 ${-2 * r},0Z` } }',
  ],
  ['d3-time-format/src/index.js', '{ timeFormatLocale: () => ({}) }'],

  // Libraries.
  ['gl-mat4/index.js', "{ invert: require('./invert'), multiply: require('./multiply') }"],
  ['native-promise-only/lib/npo.src.js', EMPTY],
]);

/** Functions that the same plot never calls, by module. Their helpers go with them. */
export const UNUSED_FUNCTIONS = new Map(
  Object.entries({
    // Changes to a plot but by `react`, and animation.
    'plot_api/plot_api': `restyle relayout update redraw extendTraces prependTraces addTraces deleteTraces moveTraces
      _storeDirectGUIEdit animate addFrames deleteFrames`,
    'plots/plots': `resize sendDataToCloud graphJson supplyAnimationDefaults supplyFrameDefaults modifyFrames computeFrame
      extendObjectWithContainers extendTrace extendLayout transition transitionFromReact generalUpdatePerTraceModule`,
    'plot_api/plot_schema': 'get',
    // Axes of dates, categories and angles, minor ticks, and bins.
    'plots/cartesian/axes': `formatDate formatCategory formatMultiCategory formatAngle adjustPeriodDelta positionPeriodTicks
      prepMinorTicks autoBin hoverLabelText swap coerceRefArray getDataToCoordFunc`,
    'lib/dates': 'ms2DateTime ms2DateTimeLocal cleanDate formatDate incrementMonth findExactDates',
    // Fills, selections, splines and texts at points.
    'components/drawing/index': `gradient pattern makeSelectedPointStyleFns makeSelectedTextStyleFns selectedPointStyle
      selectedTextStyle smoothopen smoothclosed setTextPointsScale`,
    // MathJax, and editing in place.
    'lib/svg_text_utils': 'texToSVG makeEditable sanitizeHTML',
    'lib/index': 'smooth tagSelected templateFormatString',
  }).map(([file, names]) => [`plotly.js/src/${file}.js`, names.split(/\s+/)]),
);
