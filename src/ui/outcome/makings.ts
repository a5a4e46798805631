import { catalog, type Making, type MethodName } from '../../methods/catalog';
import { factorText } from '../common/format';
import { ofSegments } from '../segments/making';

/** How what a method makes is spoken of, whatever the kind of problem. `count` is the number of free values. */
export interface MakingWords {
  /** What is compared with the tolerance. */
  measure(count: number): string;
  /** What the method computes in iteration k. */
  piece(k: number): string;
  /** What damping lowers, in words, and as TeX with the given way to write a letter. */
  norm(count: number): string;
  residualTex(sign: (letter: string) => string): string;
  /** Of growth by so many powers of ten, from what is called the `start`. */
  amplifies(decades: number, start: string): string;
  /** What is left to the mesh when the integrator chooses its own steps. */
  meshRole: string;
}

const amplifies: MakingWords['amplifies'] = (decades, start) =>
  `This problem amplifies errors: a small change in the ${start} grows by a factor of about ${factorText(decades, 1)} on the way across.`;

const makings: Record<Making, MakingWords> = {
  shots: {
    measure: (count) => (count > 1 ? 'largest miss' : 'miss'),
    piece: (k) => `trajectory ${k}`,
    norm: (count) => (count > 1 ? 'the misses’ norm' : 'the miss’s size'),
    residualTex: (sign) => sign('E'),
    amplifies,
    meshRole: 'The mesh only says where the trajectory is reported.',
  },
  curves: {
    measure: () => 'step size',
    piece: (k) => (k === 0 ? 'the guess' : `curve ${k}`),
    norm: () => 'the residual’s norm',
    residualTex: (sign) => `\\mathbf ${sign('G')}`,
    amplifies,
    meshRole: 'The mesh still matters, since each iterate is interpolated between its points.',
  },
  segments: ofSegments,
};

export const makingOf = ({ method }: { method: MethodName }): MakingWords => makings[catalog[method].makes];
