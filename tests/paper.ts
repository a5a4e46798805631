/** Tables 7.1 and 7.2 of Faragó and Filipov: slope and miss for k = 0, 1, 2. */
export const paperScene = { f: 'u^3', N: '1001', integrator: 'semi-implicit-euler', tol: '1e-3' };

export const paperTables = {
  shooting: [
    [0, -0.433349035739307],
    [0.379948530223661, 0.026009489270876],
    [0.359783026933729, 0.000100006717963],
  ],
  'derivative-free': [
    [0, -0.433349035739307],
    [0.379942276669709, 0.026001423439514],
    [0.359786457564626, 0.000104397665347],
  ],
};
