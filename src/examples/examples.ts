import type { OutcomeName } from '../methods/types';
import type { Scene } from '../scene/keys';
import { welcome } from './welcome';

export interface Example {
  title: string;
  watch: string;
  scene: Scene;
  /** What the sentence takes for granted. The tests hold each example to it. */
  outcome?: OutcomeName;
  solutions?: number;
}

const paperTables = { f: 'u^3', left: '0.5', right: '1', N: '1001', integrator: 'semi-implicit-euler', tol: '1e-3' };

export const examples: Example[] = [
  {
    title: 'Figure 1: relaxation',
    watch: 'From curve 1 on, every curve meets both ends, and each later one fits the equation better.',
    scene: { f: '8u^3 - 10', left: '0', right: '1', method: 'relaxation', guess: '2.5 + sin(7x)/4' },
  },
  {
    title: 'Figure 2: shooting',
    watch: 'Every trajectory obeys the equation and starts right, and each misses the far end by less.',
    scene: { f: '8u^5', left: '0', right: '1', method: 'shooting', slope: '1.25' },
  },
  {
    title: 'Table 7.1',
    watch: 'Newton’s shooting on the paper’s problem gives the table of Faragó and Filipov, digit for digit.',
    scene: { ...paperTables, method: 'shooting' },
  },
  {
    title: 'Table 7.2',
    watch: 'Nearly the same slopes come from the trajectory alone, with no derivative of f.',
    scene: { ...paperTables, method: 'derivative-free' },
  },
  {
    title: 'Homework on five points',
    watch: 'The whole linear system is written out, so that you can check each step by hand.',
    scene: { f: "y'' = (32 + 2x^3 - y y')/8", a: '1', b: '3', left: '17', right: '43/3', method: 'relaxation', N: '5' },
  },
  {
    title: 'Picard overshoots',
    watch: 'Dividing the miss by b − a corrects too much, so the trajectories close in from both sides.',
    scene: { f: '2u^3', left: '0', right: '1', linearization: 'picard', slope: '-1.5', tol: '1e-4' },
  },
  {
    title: 'Projection',
    watch: 'Each trajectory bends to meet both ends, and hands its new slope to the next one.',
    scene: { ...welcome, method: 'projection' },
  },
  {
    title: 'Bratu’s problem',
    watch: 'Two solutions come together as λ grows, and past the fold there is none.',
    scene: { f: "u'' + λ e^u = 0", left: '0', right: '0', 'p.λ': '3', slope: '0' },
    solutions: 2,
  },
  {
    title: 'Pendulum',
    watch: 'A pendulum is to be back at the bottom at a set time: it may rest, or swing either way.',
    scene: { f: "θ'' + sin θ = 0", b: '4', left: 'θ(0) = 0', right: '0', slope: '1.9' },
    solutions: 3,
  },
  {
    title: 'Troesch’s problem',
    watch: 'A slope only a third too steep sends the trajectory to infinity; relaxation has no such trouble.',
    scene: { f: 'μ sinh(μ u)', left: '0', right: '1', 'p.μ': '5', 'range.μ': '1;15', slope: '0.06' },
    outcome: 'blew-up',
    solutions: 1,
  },
  {
    title: 'Soap film',
    watch: 'Two catenoids span the same pair of rings, and the starting slope decides which one you find.',
    scene: { f: "y y'' = 1 + y'^2", a: '-0.5', b: '0.5', left: '1', right: '1', slope: '0' },
    solutions: 2,
  },
  {
    title: 'Hanging chain',
    watch: 'Linear shooting builds each curve from two initial value solutions.',
    scene: { f: "y'' = c sqrt(1 + y'^2)", left: '1', right: '1.5', 'p.c': '3', method: 'linear-shooting' },
    solutions: 1,
  },
  {
    title: 'Boundary layer',
    watch: 'On 11 points relaxation converges to a zigzag that solves the difference equations and nothing else.',
    scene: { f: "100u'", left: '0', right: '1', method: 'relaxation', N: '11' },
    solutions: 1,
  },
  {
    title: 'Radiating fin',
    watch: 'The tip is insulated, so the condition there is on the slope, drawn as a tangent.',
    scene: { f: "T'' = c |T|^3 T", left: '1', right: "T' = 0", 'p.c': '4', method: 'relaxation' },
  },
  {
    title: 'Lane–Emden star',
    watch: 'f is singular at the centre, where shooting would have to start; relaxation never evaluates it there.',
    scene: { f: "u'' + 2u'/x + u^5 = 0", left: "u' = 0", right: 'sqrt(3)/2', method: 'relaxation' },
    solutions: 2,
  },
  {
    title: 'Picard diverges',
    watch: 'The problem is linear and harmless, yet every step makes the miss larger.',
    scene: { f: 'c u', 'p.c': '6', 'range.c': '0;10', linearization: 'picard', max: '12' },
    outcome: 'diverged',
    solutions: 1,
  },
  {
    title: 'Resonance',
    watch: 'Every trajectory ends at the same height, whatever its slope, so no solution exists.',
    scene: { f: "u'' + u = 0", b: 'pi', left: '0', right: '1', method: 'bisection', slope: '-1', slope2: '1' },
    outcome: 'not-applicable',
    solutions: 0,
  },
  {
    title: 'Allen–Cahn',
    watch: 'Five solutions share one equation; click a dashed curve to start near it.',
    scene: { f: "ε u'' = u^3 - u", left: '0', right: '0', 'p.ε': '0.02', method: 'relaxation', guess: '2 sin(pi x)' },
    solutions: 5,
  },
  {
    title: 'A moving shock',
    watch: 'Slide ε down: the step sharpens until the mesh can no longer hold it.',
    scene: { f: "ε u'' + u u' = u", left: '-1', right: '1.5', 'p.ε': '0.1', method: 'relaxation' },
    solutions: 1,
  },
  {
    title: 'Secant method',
    watch: 'The last two misses stand in for the derivative that Newton’s method needs.',
    scene: { ...welcome, method: 'secant', slope2: '3' },
  },
  {
    title: 'Multiple shooting',
    watch: 'One level shot would become infinite; six short ones stay tame, and their gaps close.',
    scene: { f: '20u^3', left: '1', right: '1', method: 'multiple-shooting', segments: '6' },
    solutions: 1,
  },
  {
    title: 'Damping',
    watch: 'The full step would send the trajectory to infinity, so it is halved until the miss shrinks.',
    scene: { f: '2u^3', left: '0', right: '10', damping: 'halving', N: '201' },
    solutions: 1,
  },
  {
    title: 'Collocation',
    watch: 'The residual falls to 0 at the polynomial’s points; make them uniform, and it swings wide near the ends.',
    scene: { f: 'sin(u) - 9/(1 + 25x^2)', a: '-1', left: '0', right: '0', method: 'collocation', degree: '14' },
    solutions: 1,
  },
  {
    title: 'Galerkin’s hats',
    watch: 'Each curve is a sum of seven hat functions, and a step changes only their heights.',
    scene: { f: '8u^3 - 10', left: '0', right: '1', method: 'galerkin', N: '7' },
    solutions: 1,
  },
];
