import { asSystemPlan } from './asSystem';
import { bisection, byShooting, derivativeFree, linearShooting, projection, relaxation, secant } from './pythonMethods';
import { pythonScript as systemScript } from './general/python';
import { aroundMethod } from './pythonProblem';
import type { Lines, Plan } from './plan';
import { collocation } from './pythonCollocation';
import { galerkin } from './pythonGalerkin';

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
  'multiple-shooting': (plan) => systemScript(asSystemPlan(plan, 'python')),
  collocation: whole(collocation),
  galerkin: whole(galerkin),
};

export const pythonScript: Writer = (plan) => writers[plan.method](plan);
