import { readScene } from '../src/scene/read';
import { runSystemJob } from '../src/solve/general/running';

/** A general problem's result, as the page holds it. */
export function systemResultOf(scene) {
  const reading = readScene(scene);
  const job = reading.general?.job;
  if (!job) throw new Error(JSON.stringify([scene, [...reading.messages.values()]]));
  return { reading, general: reading.general, job, ...runSystemJob(job) };
}

const chain = Array.from({ length: 6 }, (_, i) => `u${i + 1}`);

export const systems = {
  layer: { f: "f''' + f f''/2 = 0", a: '0', b: '5', conditions: "f(0) = 0; f'(0) = 0; f'(5) = 1", start: "f''=0.5" },
  beam: { f: "y'''' = 20 - y^3", a: '0', b: '2', conditions: "y(0) = 0; y'(0) = 0; y(2) = 0; y'(2) = 0" },
  units: {
    f: "y'''' = 3e-9 - 1e17 y^3",
    a: '0',
    b: '2',
    conditions: "y(0) = 0; y'(0) = 0; y(2) = 0; y'(2) = 0",
    tol: '1e-22',
  },
  periodic: { f: "y'' + y'/5 + 2y + y^3/4 = cos(x)", a: '0', b: '2pi', conditions: 'periodic', start: 'y=0.8' },
  inner: { f: "y''' = y y' + 1", a: '0', b: '1', conditions: 'y(0) = 0; y(0.33) = 0.1; y(1)^2 + y(1) = 1' },
  flight: {
    f: "s'' = -1 - s'^3/10",
    a: '0',
    b: 'T',
    unknown: 'T',
    'p.T': '1.5',
    conditions: "s(0) = 0; s'(0) = 1; s(T) = 0",
  },
  three: { f: "z'' = E z; E' = z - E; g' = z g", a: '0', b: '1', conditions: 'z(0) = 1; z(1) = 2; E(1) = 1; g(1) = 3' },
  chain: {
    f: chain.map((u, i) => `${u}'' = ${u}^2 - ${chain.at(i - 1)}`).join('; '),
    a: '0',
    b: '1',
    conditions: chain.map((u, i) => `${u}(0) = 0; ${u}(1) = ${i / 5}`).join('; '),
  },
  given: { f: "y' = -y^2", a: '0', b: '1', conditions: 'y(0) = 1' },
};
