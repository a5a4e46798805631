// The best plain loops for u'' = u³, u(0) = 0.5, u(1) = 1 by Newton's rule: f inlined, every iterate kept, no
// pivoting, no checks. Each computes `count` iterates.

function shooting(N, count) {
  const [h, iterates] = [1 / (N - 1), []];
  for (let k = 0, slope = 0; k < count; k++) {
    const us = new Float64Array(N);
    let u = (us[0] = 0.5),
      v = slope,
      z = 0,
      w = 1;
    for (let i = 1; i < N; i++) {
      const f1 = u * u * u,
        g1 = 3 * u * u * z;
      const u2 = u + (h / 2) * v,
        v2 = v + (h / 2) * f1,
        w2 = w + (h / 2) * g1;
      const f2 = u2 * u2 * u2,
        g2 = 3 * u2 * u2 * (z + (h / 2) * w);
      const u3 = u + (h / 2) * v2,
        v3 = v + (h / 2) * f2,
        w3 = w + (h / 2) * g2;
      const f3 = u3 * u3 * u3,
        g3 = 3 * u3 * u3 * (z + (h / 2) * w2);
      const u4 = u + h * v3,
        v4 = v + h * f3,
        w4 = w + h * g3;
      const f4 = u4 * u4 * u4,
        g4 = 3 * u4 * u4 * (z + h * w3);
      us[i] = u += (h / 6) * (v + 2 * v2 + 2 * v3 + v4);
      z += (h / 6) * (w + 2 * w2 + 2 * w3 + w4);
      v += (h / 6) * (f1 + 2 * f2 + 2 * f3 + f4);
      w += (h / 6) * (g1 + 2 * g2 + 2 * g3 + g4);
    }
    iterates.push(us);
    slope -= (u - 1) / z;
  }
  return iterates;
}

function straightLine(N) {
  const u = new Float64Array(N);
  for (let i = 0; i < N; i++) u[i] = 0.5 + (0.5 * i) / (N - 1);
  return u;
}

function relaxation(N, count) {
  const h2 = 1 / (N - 1) ** 2;
  const [c, d, iterates] = [new Float64Array(N), new Float64Array(N), [straightLine(N)]];
  while (iterates.length < count) {
    const [u, next] = [iterates.at(-1), new Float64Array(N)];
    for (let i = 1, ci = 0, di = 0; i < N - 1; i++) {
      const ui = u[i];
      c[i] = ci = 1 / (-2 - 3 * h2 * ui * ui - ci);
      d[i] = di = (h2 * ui * ui * ui - (u[i + 1] - ui - (ui - u[i - 1])) - di) * ci;
    }
    next[N - 1] = 1;
    for (let i = N - 2, y = 0; i >= 0; i--) next[i] = u[i] + (y = d[i] - c[i] * y);
    iterates.push(next);
  }
  return iterates;
}

function linearShooting(N, count) {
  const h = 1 / (N - 1);
  const [vs, ts, zs, ws] = [0.5, 0, 0, 0].map((value) => new Float64Array(N).fill(value));
  const iterates = [straightLine(N)];
  while (iterates.length < count) {
    const [old, us] = [iterates.at(-1), new Float64Array(N)];
    let u = (us[0] = 0.5),
      v = 0,
      z = 0,
      w = (ws[0] = 1);
    for (let i = 1; i < N; i++) {
      const a = old[i - 1],
        b = old[i],
        m = (a + b) / 2 + (h / 8) * (vs[i - 1] - vs[i]);
      const f1 = a * a * (3 * u - 2 * a),
        g1 = 3 * a * a * z;
      const v2 = v + (h / 2) * f1,
        w2 = w + (h / 2) * g1;
      const f2 = m * m * (3 * (u + (h / 2) * v) - 2 * m),
        g2 = 3 * m * m * (z + (h / 2) * w);
      const v3 = v + (h / 2) * f2,
        w3 = w + (h / 2) * g2;
      const f3 = m * m * (3 * (u + (h / 2) * v2) - 2 * m),
        g3 = 3 * m * m * (z + (h / 2) * w2);
      const f4 = b * b * (3 * (u + h * v3) - 2 * b),
        g4 = 3 * b * b * (z + h * w3);
      us[i] = u += (h / 6) * (2 * v + 2 * v2 + 2 * v3 + h * f3);
      zs[i] = z += (h / 6) * (2 * w + 2 * w2 + 2 * w3 + h * g3);
      ts[i] = v += (h / 6) * (f1 + 2 * f2 + 2 * f3 + f4);
      ws[i] = w += (h / 6) * (g1 + 2 * g2 + 2 * g3 + g4);
    }
    for (let i = 0, c = (1 - u) / z; i < N; i++) {
      us[i] += c * zs[i];
      vs[i] = ts[i] + c * ws[i];
    }
    iterates.push(us);
  }
  return iterates;
}

function projection(N, count, derivativeFree = false) {
  const h = 1 / (N - 1);
  const [c, vs, iterates, projections] = [new Float64Array(N), new Float64Array(N), [], []];
  for (let k = 0, slope = 0; k < count; k++) {
    const [us, projected] = [new Float64Array(N), new Float64Array(N)];
    let u = (us[0] = 0.5),
      v = (vs[0] = slope);
    for (let i = 1, ci = 0; i < N; i++) {
      const f1 = u * u * u,
        u2 = u + (h / 2) * v,
        v2 = v + (h / 2) * f1;
      const f2 = u2 * u2 * u2,
        u3 = u + (h / 2) * v2,
        v3 = v + (h / 2) * f2;
      const f3 = u3 * u3 * u3,
        u4 = u + h * v3;
      const before = u;
      us[i] = u += (h / 6) * (2 * v + 2 * v2 + 2 * v3 + h * f3);
      vs[i] = v += (h / 6) * (f1 + 2 * f2 + 2 * f3 + u4 * u4 * u4);
      if (i > 1)
        c[i - 1] = ci = 1 / ((derivativeFree ? -(vs[i - 2] + v) / vs[i - 1] : -2 - 3 * h * h * before * before) - ci);
    }
    projected[N - 1] = 1;
    let y = 1 - u;
    for (let i = N - 2; i >= 1; i--) projected[i] = us[i] + (y *= -c[i]);
    projected[0] = 0.5;
    slope += (4 * y + y / c[1]) / (2 * h);
    iterates.push(us);
    projections.push(projected);
  }
  return Object.assign(iterates, { projections });
}

export const plainLoops = {
  shooting,
  relaxation,
  'linear-shooting': linearShooting,
  projection,
  'derivative-free': (N, count) => projection(N, count, true),
};
