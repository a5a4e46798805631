import { stamped } from './format';
import { keys, type Scene } from './keys';

/** `+` stays a plus sign, and a stray `%` stays as it is, so that the field shows what was written. */
function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return escaped;
    }
  });
}

const escaped = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;

/** Leaves only marks that the link finders of mail, chat and course pages keep, and that Markdown does not take. */
function encode(text: string): string {
  const wellFormed = text.replace(/\p{Surrogate}/gu, '\uFFFD');
  return encodeURIComponent(wellFormed)
    .replace(/%(2B|2F|3B|2C)/g, decodeURIComponent)
    .replace(/[()'*!~]/g, escaped);
}

export function sceneFromLink(fragment: string): Scene {
  const pairs = fragment.replace(/^#/, '').split('&').filter(Boolean);
  return Object.fromEntries(
    pairs.map((pair) => {
      const [key, ...value] = pair.split('=');
      return [decode(key), decode(value.join('='))];
    }),
  );
}

/** Never empty: an address without a fragment opens the welcome scene, not the defaults. A page brings its own f. */
export function linkOf(scene: Scene): string {
  const whole = stamped(scene.lecture || scene.lesson ? scene : { f: keys.f.default, ...scene });
  const pairs = Object.entries(whole).map(([key, value]) => `${encode(key)}=${encode(value)}`);
  // A link finder takes a final mark for the sentence's own.
  if (pairs.at(-1)?.endsWith('=')) pairs.push(pairs.shift() as string);
  return `#${pairs.join('&').replace(/[^a-z\d]$/i, escaped)}`;
}
