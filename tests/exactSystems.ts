import { readScene } from '../src/scene/read';
import { systemTaskOf } from '../src/solve/general/instantiate';

/** y = e^x. */
export const CUBIC = { f: "y''' = y^2 exp(-x)", conditions: "y(0)=1; y'(0)=1; y(1)=exp(1)" };

/** y = sin x, up to T = π/2. */
export const QUARTER_WAVE = { f: "y'' = -y", conditions: "y(0)=0; y'(0)=1; y'(T)=0", b: 'T', unknown: 'T', 'p.T': 1.4 };

/** u = unit·sin x and v = cos(x)/unit. */
export const waves = (unit) => ({
  f: `u' = ${unit ** 2} v; v' = -u/${unit ** 2}`,
  conditions: `u(0)=0; v(1)=cos(1)/${unit}`,
});

/** The reading of a general problem's scene, which must be readable. */
export function systemReadingOf(scene) {
  const reading = readScene(
    Object.fromEntries(Object.entries({ a: 0, b: 1, ...scene }).map(([key, value]) => [key, String(value)])),
  );
  if (!reading.general?.job)
    throw new Error(`${JSON.stringify(scene)}: ${[...reading.messages.values()].map(({ text }) => text)}`);
  return reading;
}

export const systemTaskFor = (scene) => systemTaskOf(systemReadingOf(scene).general.job);
