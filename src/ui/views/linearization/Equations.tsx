import type { JSX } from 'react';
import type { Lines } from '../../../analysis/linearization';
import type { Result } from '../../../solve/result';
import { Tex } from '../../common/Tex';
import { toned } from '../../common/theme';
import { dashes } from '../../plot/marks';
import { looks } from './picture';
import { equationTex } from './words';

/** Each rule's linear equation. It is the plot's legend, too. */
export function Equations({ found, result }: { found: Lines; result: Result }): JSX.Element {
  return (
    <ul className="rule-equations" aria-label="The linear equation at this point">
      {found.lines.map((line) => {
        const { title, tone, dash } = looks[line.name];
        const tex = equationTex(found, line, result);
        return (
          <li key={line.name} style={toned(tone)} aria-current={line.name === found.own}>
            <svg width="24" height="6" aria-hidden="true">
              <path d="M0 3H24" strokeDasharray={dashes[dash].join()} />
            </svg>
            <span className="rule-name">{title}</span>
            {tex ? <Tex>{tex}</Tex> : <span>has no equation here</span>}
          </li>
        );
      })}
    </ul>
  );
}
