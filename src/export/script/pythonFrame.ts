import { indent, type Lines, type Plan } from './plan';
import { define } from './pythonStopping';

/** The imports, and what the problem's expressions refer to. */
export const preamble = (plan: Pick<Plan, 'parts' | 'parameters'>): Lines => [
  JSON.stringify(plan).includes('math.erf') && 'import math',
  'import numpy as np',
  '',
  'np.seterr(all="ignore")  # the run itself stops at a value that is not finite',
  'eps = np.finfo(float).eps',
  '',
  plan.parts.map(({ name, inputs, text }) => define(`${name}(${inputs.join(', ')})`, [`return ${text}`])),
  plan.parameters.map(({ name, value }) => `${name} = np.float64(${value})`),
];

export const plotting = (lines: Lines): Lines => [
  'try:',
  indent(['import matplotlib.pyplot as plt']),
  'except ImportError:',
  indent(['pass']),
  'else:',
  indent([lines, 'plt.show()']),
];
