import type { JSX } from 'react';
import { AnswerField } from './AnswerField';
import { MethodGrid } from './MethodGrid';
import { ProblemFields } from './ProblemFields';
import { MeshFields, StartFields } from './SettingsFields';

export function ProblemPanel(): JSX.Element {
  return (
    <section className="problem" aria-label="Problem">
      <ProblemFields />
      <MethodGrid />
      <StartFields />
      <MeshFields />
      <AnswerField />
    </section>
  );
}
