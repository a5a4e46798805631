// In `npm install --global git+…`, npm prepares a temporary clone with an inner install that inherits --global. That
// links the package's place to the clone, which is then deleted. Putting an empty folder back lets the install finish.
// The dependencies unpacked there are lost too, which is why package.json bundles them.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const {
  _PACOTE_NO_PREPARE_: preparingClone,
  npm_config_global: global,
  npm_config_global_prefix: prefix,
} = process.env;

if (preparingClone && global === 'true' && prefix) {
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'shoot-and-relax');
  if (existsSync(place) && place !== process.cwd() && realpathSync(place) === realpathSync('.')) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
