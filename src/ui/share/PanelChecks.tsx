import type { JSX } from 'react';
import { textOf } from '../../scene/keys';
import { lockablePanels, panels, type Panel } from '../../scene/panels';
import { Check } from '../common/Check';
import type { Authoring } from '../exercise/QuestionFields';

const panelTitles: Record<Panel, string> = {
  problem: 'Problem',
  parameters: 'Parameters',
  method: 'Method',
  start: 'Start',
  mesh: 'Mesh',
  fields: 'All fields',
  views: 'Tables and views',
  step: 'This step',
  outcome: 'Outcome',
  solution: 'Solution',
  tabs: 'Other views',
  tools: 'Tools of the figure',
  player: 'Player',
};

function Checks({
  scene,
  onChange,
  name,
  all,
}: Authoring & { name: 'hide' | 'lock'; all: readonly Panel[] }): JSX.Element {
  const verb = name === 'hide' ? 'Hide' : 'Lock';
  const chosen = textOf(scene, name)
    .toLowerCase()
    .split(/[\s;,]+/);
  const toggle = (panel: Panel, on: boolean): void =>
    onChange({ [name]: panels.filter((one) => (one === panel ? on : chosen.includes(one))).join(';') || undefined });
  return (
    <div className="actions panel-checks" role="group" aria-label={verb}>
      <b>{verb}</b>
      {all.map((panel) => (
        <Check key={panel} checked={chosen.includes(panel)} onChange={(on) => toggle(panel, on)}>
          {panelTitles[panel]}
        </Check>
      ))}
    </div>
  );
}

/** What a link hides and locks. A lock on the solution cannot be taken off again, so it is offered only for a link to hand out. */
export function PanelChecks({ outgoing, ...props }: Authoring & { outgoing?: boolean }): JSX.Element {
  return (
    <>
      <Checks {...props} name="hide" all={panels} />
      <Checks {...props} name="lock" all={outgoing ? [...lockablePanels, 'solution'] : lockablePanels} />
    </>
  );
}
