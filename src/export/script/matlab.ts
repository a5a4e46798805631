import { asSystemPlan } from './asSystem';
import { collocation } from './matlabCollocation';
import { galerkin } from './matlabGalerkin';
import { bisection, byShooting, derivativeFree, linearShooting, projection, relaxation, secant } from './matlabMethods';
import { matlabScript as systemScript } from './general/matlab';
import { aroundMethod } from './matlabProblem';
import type { Lines, Plan } from './plan';

type Writer = (plan: Plan) => Lines;

const whole =
  (method: Writer): Writer =>
  (plan) =>
    aroundMethod(plan, method(plan));

const writers: Record<Plan['method'], Writer> = {
  relaxation: whole(relaxation),
  'linear-shooting': whole(linearShooting),
  shooting: whole(byShooting),
  projection: whole(projection),
  'derivative-free': whole(derivativeFree),
  secant: whole(secant),
  bisection: whole(bisection),
  'multiple-shooting': (plan) => systemScript(asSystemPlan(plan, 'matlab')),
  collocation: whole(collocation),
  galerkin: whole(galerkin),
};

export const matlabScript: Writer = (plan) => writers[plan.method](plan);
