/** Reads printed TeX as a student with a calculator would, but in exact fractions. It throws on what it cannot read. */

const fraction = (top, bottom = 1n) => (bottom < 0n ? { top: -top, bottom: -bottom } : { top, bottom });
const power = (exponent) => (exponent < 0 ? fraction(1n, 10n ** BigInt(-exponent)) : fraction(10n ** BigInt(exponent)));

export const ZERO = fraction(0n);
export const add = (a, b) => fraction(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
export const multiply = (a, b) => fraction(a.top * b.top, a.bottom * b.bottom);
export const subtract = (a, b) => add(a, fraction(-b.top, b.bottom));
export const size = ({ top, bottom }) => fraction(top < 0n ? -top : top, bottom);
export const atMost = (a, b) => a.top * b.bottom <= b.top * a.bottom;

export function divide(a, b) {
  if (b.top === 0n) throw new Error('A division by 0.');
  return fraction(a.top * b.bottom, a.bottom * b.top);
}

const NUMBER = /^(-?)(?:10\^\{(-?\d+)\}|(\d+)(?:\.(\d+))?(?:\\times10\^\{(-?\d+)\})?)/;

/** The number that a text begins with: exactly, as a double, and half a unit of its last digit. */
function leadingNumber(text) {
  const match = NUMBER.exec(text);
  if (!match) throw new Error(`No number at “${text}”.`);
  const [{ length }, sign, bare, whole = '1', decimals = '', exponent = bare ?? '0'] = match;
  const place = power(Number(exponent) - decimals.length);
  const exact = multiply(fraction(BigInt(sign + whole + decimals)), place);
  const slack = exact.top === 0n ? ZERO : multiply(place, fraction(1n, 2n));
  return { exact, slack, value: Number(`${sign}${whole}.${decimals}e${exponent}`), length };
}

export function readNumber(text) {
  const number = leadingNumber(text.trim());
  if (number.length !== text.trim().length) throw new Error(`More than a number in “${text}”.`);
  return number;
}

export function calculate(tex) {
  let rest = tex.replaceAll(' ', '');
  const take = (token) => rest.startsWith(token) && ((rest = rest.slice(token.length)), true);
  function sumUpTo(token) {
    let value = product();
    for (;;) {
      if (take('+')) value = add(value, product());
      else if (take('-')) value = subtract(value, product());
      else if (token ? take(token) : rest === '') return value;
      else throw new Error(`Cannot read “${rest}” of “${tex}”.`);
    }
  }
  function product() {
    let value = factor();
    while (take('\\cdot')) value = multiply(value, factor());
    return value;
  }
  function factor() {
    if (take('(')) return sumUpTo(')');
    if (take('\\frac{')) return divide(sumUpTo('}{'), sumUpTo('}'));
    const { exact, length } = leadingNumber(rest);
    rest = rest.slice(length);
    return exact;
  }
  return sumUpTo('');
}

/** A system in either of its printed forms, as rows and right sides. */
export function readSystem(tex) {
  const matrices =
    /^\{\\begin\{pmatrix\}(.*)\\end\{pmatrix\}\\boldsymbol \S+ = \\begin\{pmatrix\}(.*)\\end\{pmatrix\}\}$/;
  const [, L, G] = matrices.exec(tex) ?? [];
  if (L) {
    const rows = L.split('\\\\').map((row) => row.split('&').map((entry) => readNumber(entry || '0')));
    return { rows, rhs: G.split('\\\\').map(readNumber) };
  }
  const lines = /^\\begin\{aligned\}(.*)\\end\{aligned\}$/.exec(tex)[1].split('\\\\[-0.2em]');
  const rows = lines.map((line) => {
    const row = lines.map(() => readNumber('0'));
    const term = /([+-]?)(?:(\d[^,]*)\\,)?(?:y|\{\\delta\})_(\d)/gy;
    const unread = line.split(' &= ')[0].replace(term, (_, sign, factor = '1', j) => {
      row[j - 1] = readNumber(sign.replace('+', '') + factor);
      return '';
    });
    if (unread !== '' && unread !== '0') throw new Error(`Cannot read “${unread}” of “${line}”.`);
    return row;
  });
  return { rows, rhs: lines.map((line) => readNumber(line.split(' &= ')[1])) };
}
