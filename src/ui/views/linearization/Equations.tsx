import type { JSX } from 'react';
import type { Ruled } from '../../../analysis/ruleLines';
import { Tex } from '../../common/Tex';
import { toned } from '../../common/theme';
import { dashes } from '../../plot/marks';
import { looks } from './picture';

/** Each rule's linear equation. It is the plot's legend, too. */
export function Equations({ found, equations }: { found: Ruled; equations: (string | undefined)[] }): JSX.Element {
  return (
    <ul className="rule-equations" aria-label="The linear equation at this point">
      {found.lines.map((line, j) => {
        const { title, tone, dash } = looks[line.name];
        const tex = equations[j];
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
