import type { JSX } from 'react';
import { catalog, methodNames, uses, type MethodName, type Variant } from '../../methods/catalog';
import { choiceOf } from '../../scene/keys';
import { methodTitle, ruleNames, ruleTitles } from '../../scene/methods';
import { choose } from '../../store/editing';
import { useApp } from '../../store/state';
import { Citation } from '../common/Citation';
import { Fold } from '../common/Fold';
import { toned } from '../common/theme';
import { Explained } from '../glossary/Explained';
import { toneOf } from '../presenters/table';
import { VersusField } from '../versus/VersusField';
import { useGeneral } from './IfGeneral';
import { DampingField } from './MethodFields';
import { Refusal } from './Refusal';

/** The three that the paper's theorems connect. */
const FIRST: MethodName[] = ['shooting', 'relaxation', 'projection'];
const OTHERS = methodNames.filter((method) => !FIRST.includes(method));
const WITHIN = OTHERS.filter((method) => !catalog[method].beyondPaper).map((method) => catalog[method].title);

const takesRule = (method: MethodName): boolean => uses(method, 'linearization');

function Cell({ method, linearization }: Variant): JSX.Element {
  const ruled = takesRule(method);
  const chosen = useApp(
    ({ reading: { scene } }) =>
      choiceOf(scene, 'method') === method && (!ruled || choiceOf(scene, 'linearization') === linearization),
  );
  const title = methodTitle({ method, linearization });
  const barred = useGeneral() && catalog[method].scalarOnly;
  return (
    <button
      className={ruled ? 'cell' : 'cell worded'}
      style={toned(toneOf({ method, linearization }))}
      aria-label={title}
      aria-pressed={chosen}
      disabled={barred}
      title={barred ? `${title} needs one second-order equation, with a linear condition at each end` : title}
      onClick={() => chosen || choose(ruled ? { method, linearization } : { method })}
    >
      {!ruled && title}
    </button>
  );
}

function Row({ method }: { method: MethodName }): JSX.Element {
  const { title, alias } = catalog[method];
  return (
    <div className="method-row">
      <span className="method">
        <Explained>{title}</Explained>
        {alias && <small> ({alias})</small>}
      </span>
      {ruleNames.map((rule) => (
        <Cell key={rule} method={method} linearization={rule} />
      ))}
    </div>
  );
}

/** Methods by linearizations: one idea, three ways, yields them all. */
export function MethodGrid(): JSX.Element {
  return (
    <div className="group methods" role="group" aria-label="Method">
      <div className="method-row">
        <h2>Method</h2>
        {ruleNames.map((rule) => (
          <span key={rule} className="rule" style={toned(rule)}>
            <Explained>{ruleTitles[rule]}</Explained>
          </span>
        ))}
      </div>
      {FIRST.map((method) => (
        <Row key={method} method={method} />
      ))}
      <Refusal name="method" />
      <Refusal name="linearization" />
    </div>
  );
}

export function MoreMethods(): JSX.Element {
  const other = useApp(({ reading }) => OTHERS.find((method) => method === choiceOf(reading.scene, 'method')));
  const paired = useApp(({ reading }) => reading.versus !== undefined);
  const damping = useApp(({ reading }) => choiceOf(reading.scene, 'damping') !== 'none');
  const gist = [other && catalog[other].title, damping && 'damping'].filter(Boolean).join(', ');
  return (
    <Fold title="More methods" gist={gist} needed={gist !== '' || paired}>
      <div className="methods">
        {OTHERS.filter(takesRule).map((method) => (
          <Row key={method} method={method} />
        ))}
        <div className="ruleless">
          {OTHERS.filter((method) => !takesRule(method)).map((method) => (
            <Cell key={method} method={method} linearization="newton" />
          ))}
        </div>
      </div>
      <DampingField />
      <VersusField />
      <Citation>{`Of these, only ${WITHIN.join(' and ').toLowerCase()} are from the paper:`}</Citation>
    </Fold>
  );
}
