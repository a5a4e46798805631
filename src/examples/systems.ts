import type { Example } from './examples';

/** Problems beyond one second-order equation. */
export const systemExamples: Example[] = [
  {
    title: 'Clamped beam',
    watch: 'On a rubber bed, a beam has two free values and two misses, and each step corrects both at once.',
    scene: {
      f: "u'''' = -P - 2000u^3",
      conditions: "u(0) = 0; u'(0) = 0; u(1) = 0; u'(1) = 0",
      'p.P': '240',
      start: "u'' = -10; u''' = 60",
      view: 'miss',
    },
  },
  {
    title: 'Blasius’s boundary layer',
    watch: 'The flow along a plate has one free value, which hardly changes if the interval is cut farther out.',
    scene: {
      f: "f''' + f f''/2 = 0",
      b: 'inf',
      conditions: "f(0) = 0; f'(0) = 0; f'(inf) = 1",
      cut: '8',
      slope: '0.8',
      draw: "f'",
    },
  },
  {
    title: 'Falkner and Skan’s two flows',
    watch: 'A stream that slows down has two boundary layers. In the second, the flow at the wall runs backward.',
    scene: {
      f: "f''' + f f'' + beta (1 - f'^2) = 0",
      b: 'inf',
      conditions: "f(0) = 0; f'(0) = 0; f'(inf) = 1",
      'p.beta': '-0.12',
      'range.beta': '-0.25;0',
      slope: '0.6',
      draw: "f'",
    },
    solutions: 2,
  },
  {
    title: 'Projectile with drag',
    watch: 'The speed and the target are given, and the time of flight is not: a lob hits, and so does a flat throw.',
    scene: {
      f: "x'' = -c x' sqrt(x'^2 + y'^2); y'' = -9.81 - c y' sqrt(x'^2 + y'^2)",
      b: 'T',
      conditions: "x(0) = 0; y(0) = 0; x'(0)^2 + y'(0)^2 = 30^2; x(T) = 35; y(T) = 0",
      unknown: 'T',
      'p.T': '4',
      'p.c': '0.02',
      'range.c': '0;0.04',
      start: "x' = 22; y' = 20",
      plot: 'phase-plane',
    },
    solutions: 2,
  },
  {
    title: 'Duffing’s oscillator',
    watch: 'A forced spring must end as it began, so its path closes into a loop. Three loops do so.',
    scene: {
      f: "x'' + 0.2x' + x + x^3 = c cos(2t)",
      b: 'pi',
      conditions: 'periodic',
      'p.c': '1.5',
      start: "x = 2; x' = 1",
      plot: 'phase-plane',
    },
    solutions: 3,
  },
  {
    title: 'Chain of given length',
    watch: 'An unknown constant lets the chain have its given length. The other solution is an arch.',
    scene: {
      f: "y'' = c sqrt(1 + y'^2); s' = sqrt(1 + y'^2)",
      conditions: 'y(0) = 1; y(1) = 1.5; s(0) = 0; s(1) = l',
      unknown: 'c',
      'p.c': '2',
      'p.l': '1.6',
      'range.l': '1.2;3',
      method: 'relaxation',
      guess: 'y = 1 - x/2 + x^2',
    },
    solutions: 2,
  },
];
