import { LETTER, pattern, type Spelling } from './spelling';

const BAR = String.raw`(?:\\(?:right|[bB]igg?r?)\s*)?(?:\||\\r?vert)`;
const NAMED = String.raw`\s*(?:${LETTER})\s*=`;
const BRACED = String.raw`(?:[^{}]|\{[^{}]*\})*`;
const BARE = String.raw`\s*-?[\p{L}\d.]+`;

/** The ways to say where a value is taken: T(x=0), and the bar of dT/dx|_{x=0}. */
export const points: Spelling[] = [
  [
    pattern(
      String.raw`${BAR}(?:_\{(?:${NAMED})?(${BRACED})\}|_?\(${NAMED}([^()]*)\)|(?:_?${NAMED}|_)(${BARE}(?=\s*(?:[-+=]|$))))`,
    ),
    (braced, bracketed = braced, bare = bracketed) => `(${bare})`,
  ],
  [pattern(String.raw`(?<=[)\]])_\{${NAMED}(${BRACED})\}`), (point) => `(${point})`],
  [pattern(String.raw`(?<=[\p{L}\d'}]\s?(?:\\left)?[([])${NAMED}(?!=)(?=[^,;=]*[)\]])`), ''],
];
